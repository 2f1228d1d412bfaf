import { sql } from 'drizzle-orm';
import { beforeEach, expect, onTestFinished, test, vi } from 'vitest';
import { isBusy } from '@/domain/shared/busy';
import { asJob, db, openRequestPool, pool, query, requestPoolStats } from './client';
import { allowedConnections } from './connection-budget';
import { transaction } from './transaction';

const PATIENT = { firstTry: 20, lock: 60_000, statement: 60_000, connection: 60_000 };

beforeEach(async () => {
  await pool().unsafe(`create table counters (id int primary key, n int not null default 0);
    insert into counters values (1), (2), (3); create table notes (id serial)`);
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => undefined);
  onTestFinished(() => warn.mockRestore());
});

const count = (database, id) => database.execute(sql`update counters set n = n + 1 where id = ${id}`);
const noteAndCount = (id) =>
  transaction(async (tx) => {
    await tx.execute(sql`insert into notes default values`);
    await count(tx, id);
  });
const stored = async () =>
  (await pool()`select (select n from counters where id = 1), (select count(*)::int from notes) as notes`)[0];

function whileLocked(id, meanwhile) {
  return pool().begin(async (holder) => {
    await holder`select from counters where id = ${id} for update`;
    await meanwhile();
  });
}

test.each([
  ['transactions', () => noteAndCount(1), 20],
  ['single statements', async () => count(db(), 1), 0],
])('twenty %s behind one lock hold one connection, and each then happens once', async (_, write, notes) => {
  openRequestPool(4, PATIENT);
  let writes;
  await whileLocked(1, async () => {
    writes = Promise.all(Array.from({ length: 20 }, write));
    await expect.poll(requestPoolStats, { timeout: 20_000 }).toMatchObject({ idle: 3, waiting: 0 });
    await transaction((tx) => count(tx, 2));
  });
  await writes;
  expect(await stored()).toEqual({ n: 20, notes });
});

test('a queue for one lock does not hold up a statement that waits for another', async () => {
  openRequestPool(4, PATIENT);
  let [stuck, other] = [];
  await whileLocked(1, async () => {
    stuck = Promise.all([noteAndCount(1), noteAndCount(1)]);
    let tries = 0;
    await whileLocked(2, async () => {
      other = transaction((tx) => tx.execute(sql`delete from counters where id = 2 and ${++tries}::int > 0`));
      await expect.poll(() => tries).toBe(2);
    });
    await other;
  });
  await stuck;
});

test('work that waits too long for a lock is refused, and leaves nothing', async () => {
  openRequestPool(4, { ...PATIENT, lock: 100 });
  await whileLocked(1, async () => {
    const outcomes = await Promise.allSettled([count(db(), 1), ...[1, 1, 1, 1, 1, 1].map(noteAndCount)]);
    expect(outcomes.map(({ reason }) => isBusy(reason))).toEqual(Array(7).fill(true));
  });
  expect(await stored()).toEqual({ n: 0, notes: 0 });
});

test('a statement that runs too long is refused, unless it is a job’s', async () => {
  openRequestPool(4, { ...PATIENT, statement: 100 });
  const sleep = () => query(db(), sql`select pg_sleep(0.3)`);
  await expect(sleep()).rejects.toSatisfy(isBusy);
  expect(await asJob(sleep)).toHaveLength(1);
});

test('the wait for a connection is limited', async () => {
  openRequestPool(1, { ...PATIENT, connection: 500 });
  await transaction(() => expect(noteAndCount(1)).rejects.toSatisfy(isBusy));
});

test('any other fault is passed on as it is', async () => {
  openRequestPool(4, PATIENT);
  await expect(query(db(), sql`select 1 / 0`)).rejects.toMatchObject({ cause: { code: '22012' } });
});

test('a database’s own limit on connections is noticed', async () => {
  expect(await allowedConnections()).toBe(97);
  const [{ name }] = await pool()`select current_database() as name`;
  await pool()`alter database ${pool()(name)} connection limit 22`;
  expect(await allowedConnections()).toBe(22);
});
