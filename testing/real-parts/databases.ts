import { randomUUID } from 'node:crypto';
import postgres from 'postgres';
import { probePort } from '@/infrastructure/free-port';
import { makeCertificate } from './certificates';
import type { Scratch } from './programs';

/** Each database stands for a kind of server. */
const ACCESS = `
local     all        postgres trust
hostssl   tls_only   shop 127.0.0.1/32 scram-sha-256
hostnossl clear_only shop 127.0.0.1/32 scram-sha-256
host      either     shop 127.0.0.1/32 scram-sha-256
hostssl   by_cert    shop 127.0.0.1/32 cert
`;

/**
 * Starts the system's PostgreSQL as a hosting company would: with a certificate for `localhost` from an authority of
 * its own, `database-ca`, and a role that owns its databases and is no superuser.
 */
export async function startPostgres(scratch: Scratch) {
  const [port, password] = [await probePort(0, '127.0.0.1'), randomUUID()];
  const authority = await makeCertificate(scratch, 'database-ca');
  const { certificate, key } = await makeCertificate(scratch, 'localhost', 'database-ca');
  await scratch.run(
    'initdb',
    ...'-D postgres -U postgres --no-sync --encoding=UTF8 --locale=C.UTF-8'.split(' '),
  );
  const settings = {
    port,
    listen_addresses: '127.0.0.1',
    unix_socket_directories: scratch.folder,
    hba_file: scratch.write('pg_hba.conf', ACCESS),
    fsync: 'off',
    ssl: 'on',
    ssl_cert_file: certificate,
    ssl_key_file: key,
    ssl_ca_file: authority.certificate,
  };
  const flags = Object.entries(settings).map(([name, value]) => `--${name}=${value}`);
  await scratch.serve('postgres', ['-D', 'postgres', ...flags], 'ready to accept connections');

  const admin = postgres({ host: scratch.folder, port, user: 'postgres', database: 'postgres', max: 1 });
  await admin.unsafe(`create role shop login password '${password}'`);
  for (const name of ['tls_only', 'clear_only', 'either', 'by_cert'])
    await admin`create database ${admin(name)} owner shop`;
  await admin.end();
  const url = (database: string, host = 'localhost') =>
    `postgres://shop:${password}@${host}:${port}/${database}`;
  return { port, password, url };
}

/** Puts PgBouncer before that server's `tls_only`, as the databases `transaction` and `session`. It offers no TLS itself. */
export async function startPgBouncer(scratch: Scratch, server: { port: number; password: string }) {
  const port = await probePort(0, '127.0.0.1');
  const target = `host=127.0.0.1 port=${server.port} dbname=tls_only`;
  const settings = `
[databases]
transaction = ${target} pool_mode=transaction pool_size=5
session = ${target} pool_mode=session
[pgbouncer]
listen_addr = 127.0.0.1
listen_port = ${port}
unix_socket_dir =
auth_type = scram-sha-256
auth_file = ${scratch.write('users.txt', `"shop" "${server.password}"\n`)}
server_tls_sslmode = require
; A client gets a different connection for each transaction, so nothing can work by luck.
server_round_robin = 1
`;
  await scratch.serve('pgbouncer', [scratch.write('pgbouncer.ini', settings)], 'process up');
  return {
    url: (mode: 'transaction' | 'session') => `postgres://shop:${server.password}@127.0.0.1:${port}/${mode}`,
  };
}
