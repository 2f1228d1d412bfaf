import { copyFileSync, mkdirSync } from 'node:fs';
import { sql } from 'drizzle-orm';
import { afterAll, beforeAll, beforeEach, describe, expect, test, vi } from 'vitest';
import { isBusy } from '@/domain/shared/busy';
import { openQueuePool } from '@/infrastructure/jobs/queue-pool';
import { checkNotifications, openDatabase } from '@/services/maintenance/open-database';
import { makeCertificate } from '@/testing/real-parts/certificates';
import { startPgBouncer, startPostgres } from '@/testing/real-parts/databases';
import { lacks, Scratch } from '@/testing/real-parts/programs';
import { newShopper, stockSamples } from '@/testing/shop';
import { onPublicChange } from './changes';
import { connect, db, disconnect, openRequestPool, pool } from './client';
import { findEndpoint } from './endpoint';
import { readForeignTable } from './repositories/imports/legacy/legacy-source';

const HOW = `select case when ssl then 'encrypted' else 'clear' end as how from pg_stat_ssl where pid = pg_backend_pid()`;

describe.skipIf(lacks('postgres', 'psql', 'openssl'))('on the system’s PostgreSQL', () => {
  let scratch: Scratch;
  let server: Awaited<ReturnType<typeof startPostgres>>;

  beforeAll(async () => {
    scratch = new Scratch();
    server = await startPostgres(scratch);
    await makeCertificate(scratch, 'other-ca');
    await makeCertificate(scratch, 'shop', 'database-ca');
    await scratch.run('openssl', ...'pkey -in shop.key -aes256 -passout pass:a+b -out locked.key'.split(' '));
  });
  afterAll(() => scratch.destroy());
  beforeEach(async () => {
    vi.stubEnv('HOME', scratch.folder);
    await disconnect();
  });

  async function inBothDrivers(url: string) {
    const endpoint = await findEndpoint(url).catch(() => undefined);
    if (!endpoint) return ['refused', 'refused'];
    connect(endpoint);
    const queue = openQueuePool();
    try {
      return [(await pool().unsafe(HOW))[0].how, (await queue.query(HOW)).rows[0].how];
    } finally {
      await Promise.all([queue.end(), disconnect()]);
    }
  }

  async function open(url: string, directUrl = '') {
    vi.stubEnv('DATABASE_URL', url);
    vi.stubEnv('DATABASE_DIRECT_URL', directUrl);
    await openDatabase();
  }

  // The certificate names localhost, so 127.0.0.1 is the right server under the wrong name.
  test.each([
    ['localhost/either', '', 'encrypted'],
    ['localhost/clear_only', '', 'clear'],
    ['localhost/either', 'sslmode=disable', 'clear'],
    ['localhost/tls_only', 'sslmode=disable', 'refused'],
    ['localhost/either', 'sslmode=allow', 'clear'],
    ['localhost/tls_only', 'sslmode=allow', 'encrypted'],
    ['localhost/either', 'sslmode=prefer', 'encrypted'],
    ['localhost/clear_only', 'sslmode=prefer', 'clear'],
    ['localhost/either', 'sslmode=prefer&sslrootcert=other-ca.crt', 'clear'],
    ['127.0.0.1/tls_only', 'sslmode=require', 'encrypted'],
    ['127.0.0.1/tls_only', 'ssl=true', 'encrypted'],
    [
      'localhost/tls_only',
      'sslmode=require&channel_binding=require&gssencmode=disable&sslsni=1',
      'encrypted',
    ],
    ['localhost/clear_only', 'sslmode=require', 'refused'],
    ['127.0.0.1/either', 'sslmode=require&sslrootcert=database-ca.crt', 'encrypted'],
    ['localhost/either', 'sslmode=require&sslrootcert=other-ca.crt', 'refused'],
    ['127.0.0.1/either', 'sslmode=verify-ca&sslrootcert=database-ca.crt', 'encrypted'],
    ['localhost/either', 'sslmode=verify-ca&sslrootcert=other-ca.crt', 'refused'],
    ['localhost/either', 'sslmode=verify-ca', 'refused'],
    ['localhost/either', 'sslmode=verify-full&sslrootcert=database-ca.crt', 'encrypted'],
    ['127.0.0.1/either', 'sslmode=verify-full&sslrootcert=database-ca.crt', 'refused'],
    ['localhost/either', 'sslmode=verify-full&sslrootcert=other-ca.crt', 'refused'],
    ['localhost/either', 'sslmode=verify-full', 'refused'],
    ['localhost/by_cert', 'sslmode=require', 'refused'],
    ['localhost/by_cert', 'sslmode=require&sslcert=shop.crt&sslkey=shop.key', 'encrypted'],
    ['localhost/by_cert', 'sslcert=shop.crt&sslkey=locked.key&sslpassword=a+b', 'encrypted'],
    ['localhost/either', 'sslmode=required', 'refused'],
  ])('%s?%s is %s, in psql and in both drivers', async (place, query, expected) => {
    const [host, database] = place.split('/');
    const url = `${server.url(database, host)}?${query.replace(/[\w-]+\.(crt|key)/g, (file) => scratch.path(file))}`;
    const inPsql = await scratch.run('psql', '-XAtwc', HOW, url).catch(() => 'refused');
    expect([inPsql.trim(), ...(await inBothDrivers(url))]).toEqual([expected, expected, expected]);
  });

  test('the environment and ~/.postgresql fill in what the address leaves out', async () => {
    vi.stubEnv('PGSSLMODE', 'verify-full');
    expect(await inBothDrivers(server.url('either'))).toEqual(['refused', 'refused']);
    expect(await inBothDrivers(`${server.url('either')}?sslmode=disable`)).toEqual(['clear', 'clear']);
    mkdirSync(scratch.path('home/.postgresql'), { recursive: true });
    copyFileSync(scratch.path('database-ca.crt'), scratch.path('home/.postgresql/root.crt'));
    vi.stubEnv('HOME', scratch.path('home'));
    expect(await inBothDrivers(server.url('either'))).toEqual(['encrypted', 'encrypted']);
  });

  test('a failure names its cause and its setting', async () => {
    const good = server.url('tls_only');
    await expect(open(good.replace(server.password, 'wrong'))).rejects.toThrow(
      /password authentication failed.*check DATABASE_URL/,
    );
    await expect(open(good, `${good}?sslmode=verify-full`)).rejects.toThrow(
      /certificate.*check DATABASE_DIRECT_URL/,
    );
    await expect(open(`${good}?sslrootcert=/no/ca.pem`)).rejects.toThrow('sslrootcert names /no/ca.pem');
  });

  test('an earlier shop’s table is read with the same modes', async () => {
    const url = `${server.url('either', '127.0.0.1')}?sslmode=verify-ca&sslrootcert=${scratch.path('database-ca.crt')}`;
    await scratch.run('psql', '-Xc', 'create table carts as select 7 as id', url);
    const rows = [];
    for await (const row of readForeignTable(url, 'carts')) rows.push(row);
    expect(rows).toEqual([{ id: '7' }]);
  });

  test('with no pooler, statements are prepared', async () => {
    await open(`${server.url('either')}?sslmode=require`);
    await checkNotifications();
    const names = await pool().begin(async (tx) => {
      await tx`select ${1}::int as marker`;
      return tx`select name from pg_prepared_statements where statement like '%as marker'`;
    });
    expect(names).toHaveLength(1);
  });

  describe.skipIf(lacks('pgbouncer'))('behind PgBouncer in transaction mode', () => {
    let pooler: Awaited<ReturnType<typeof startPgBouncer>>;
    beforeAll(async () => void (pooler = await startPgBouncer(scratch, server)));

    test('the shop migrates, takes orders side by side, and hears of changes', async () => {
      await open(pooler.url('transaction'), `${server.url('tls_only')}?sslmode=require`);
      const changed = vi.fn();
      const stop = await onPublicChange(changed);
      changed.mockClear();
      await stockSamples();
      await expect.poll(() => changed, { timeout: 30_000 }).toHaveBeenCalled();
      await stop();
      const orders = await Promise.all(
        Array.from({ length: 12 }, async () => {
          const shopper = newShopper();
          await shopper.add('cushion');
          return shopper.order();
        }),
      );
      expect(new Set(orders.map(({ number }) => number)).size).toBe(12);
    });

    test('each of many statements at once gets its own answer, in a transaction or not', async () => {
      connect(await findEndpoint(pooler.url('transaction')));
      const texts = Array.from({ length: 600 }, (_, index) => `text ${index}`);
      const answers = await Promise.all(
        texts.map((text, index) =>
          index % 5 === 0 ? pool().begin((tx) => tx`select ${text}::text`) : pool()`select ${text}::text`,
        ),
      );
      expect(answers.map(([row]) => row.text)).toEqual(texts);
    });

    test('a request’s waits are limited, and the limits stay off the pooler’s connections', async () => {
      await open(pooler.url('transaction'), pooler.url('session'));
      openRequestPool(4, { firstTry: 20, lock: 100, statement: 1_000, connection: 10_000 });
      const lock = sql`select pg_advisory_xact_lock(${1}::int)`;
      await pool().begin(async (holder) => {
        await holder`select pg_advisory_xact_lock(1)`;
        await expect(db().execute(lock)).rejects.toSatisfy(isBusy);
        await expect(db().transaction((tx) => tx.execute(lock))).rejects.toSatisfy(isBusy);
      });
      await expect(db().execute(sql`select pg_sleep(20)`)).rejects.toSatisfy(isBusy);
      const numbers = Array.from({ length: 50 }, (_, index) => index);
      const read = (n) =>
        db()
          .select({ n: sql`n` })
          .from(sql`(select ${n}::int as n) one`);
      expect(await Promise.all(numbers.map(read))).toEqual(numbers.map((n) => [{ n }]));
      await db().transaction((tx) => tx.execute(lock), { isolationLevel: 'repeatable read' });
      for (let turn = 0; turn < 5; turn++)
        expect(await pool()`show lock_timeout`).toEqual([{ lock_timeout: '0' }]);
    });

    test('a direct address is asked for, and a pool in session mode will do', async () => {
      await open(pooler.url('transaction'));
      await expect(checkNotifications()).rejects.toThrow('set DATABASE_DIRECT_URL');
      await disconnect();
      await open(pooler.url('transaction'), pooler.url('session'));
      await expect(checkNotifications()).resolves.toBeUndefined();
    });
  });
});
