import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { probePort } from '../free-port';
import { PlainError } from '../plain-error';
import { setOwner, serverAccount } from './account';
import { findBinaries } from './binaries';

export const SUPERUSER = 'bespoke';
export const LOOPBACK = '127.0.0.1';

/** Tuned for short statements on a solid-state disk. Statistics are kept fresh, since prepared plans last until they change. */
const SETTINGS = [
  'unix_socket_directories=',
  'jit=off',
  'max_parallel_workers_per_gather=0',
  'random_page_cost=1.1',
  'autovacuum_naptime=10s',
  'shared_buffers=256MB',
];

/** Runs one of PostgreSQL's programs on the cluster in a folder, with its output in the log beside it. */
async function run(folder: string, program: string, args: string[]): Promise<void> {
  const account = serverAccount();
  setOwner(folder, account);
  const logFile = path.join(path.dirname(folder), 'postgres.log');
  const log = fs.openSync(logFile, 'a', 0o600);
  const child = spawn(path.join(await findBinaries(account), program), args, {
    ...account,
    cwd: folder,
    // The account may have no access to a parent folder, such as root's home. The child enters its working
    // folder before it drops root, and /proc/self/cwd reaches that folder without passing through its parents.
    env: {
      NODE_ENV: process.env.NODE_ENV,
      PATH: process.env.PATH,
      PGDATA: account && process.platform === 'linux' ? '/proc/self/cwd' : folder,
    },
    stdio: ['ignore', log, log],
    // Ctrl-C does not reach a detached process, so the database can be stopped last, and cleanly.
    detached: true,
  });
  const [code] = await once(child, 'exit');
  fs.closeSync(log);
  if (code !== 0)
    throw new PlainError(`The embedded database failed (${program}); the cause is at the end of ${logFile}.`);
}

/** Creates the cluster under another name first, so that an interrupted first start leaves no half-made cluster. */
export async function createCluster(folder: string, password: string): Promise<void> {
  const tempFolder = `${folder}.new`;
  fs.rmSync(tempFolder, { recursive: true, force: true });
  fs.mkdirSync(tempFolder, { mode: 0o700 });
  // With no locale named, the encoding would silently be SQL_ASCII.
  const locale = process.platform === 'linux' ? 'C.UTF-8' : 'en_US.UTF-8';
  const scratch = fs.mkdtempSync(path.join(serverAccount() ? '/tmp' : os.tmpdir(), 'bespoke-'));
  const passwordFile = path.join(scratch, 'password');
  try {
    fs.writeFileSync(passwordFile, password);
    setOwner(scratch, serverAccount());
    await run(tempFolder, 'initdb', [
      `--username=${SUPERUSER}`,
      `--pwfile=${passwordFile}`,
      '--auth=scram-sha-256',
      '--encoding=UTF8',
      `--locale=${locale}`,
    ]);
  } finally {
    fs.rmSync(scratch, { recursive: true });
  }
  fs.renameSync(tempFolder, folder);
}

function lastPort(folder: string): number {
  const file = path.join(folder, 'postmaster.opts');
  if (!fs.existsSync(file)) return 0;
  return Number(/"-p" "(\d+)"/.exec(fs.readFileSync(file, 'utf8'))?.[1] ?? 0);
}

/** Starts the server on a loopback port, and returns the port. It prefers the last one, where a running shop reconnects. */
export async function startCluster(folder: string): Promise<number> {
  const port = await probePort(lastPort(folder), LOOPBACK).catch(() => probePort(0, LOOPBACK));
  fs.chmodSync(folder, 0o700);
  await run(folder, 'pg_ctl', [
    'start',
    '--wait',
    '--timeout=600',
    '-o',
    `-h ${LOOPBACK} -p ${port} ${SETTINGS.map((setting) => `-c ${setting}`).join(' ')}`,
  ]);
  return port;
}

export async function stopCluster(folder: string): Promise<void> {
  await run(folder, 'pg_ctl', ['stop', '--wait', '--mode=fast']);
}

/** The port of the cluster's server, if its process is alive. */
export function runningPort(folder: string): number | undefined {
  try {
    const [pid, , , port] = fs.readFileSync(path.join(folder, 'postmaster.pid'), 'utf8').split('\n');
    process.kill(Number(pid), 0);
    return Number(port);
  } catch {
    return undefined;
  }
}
