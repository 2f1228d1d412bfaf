import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { chmodSync, chownSync, existsSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { serverAccount } from '@/infrastructure/postgres/account';

const DEBIAN_POSTGRES = '/usr/lib/postgresql';

/** Debian keeps servers off an ordinary user's PATH. Its oldest PostgreSQL is taken, since the embedded one is the newest. */
export function findProgram(name: string) {
  const versions = existsSync(DEBIAN_POSTGRES) ? readdirSync(DEBIAN_POSTGRES).sort() : [];
  return [
    ...versions.map((version) => path.join(DEBIAN_POSTGRES, version, 'bin')),
    ...(process.env.PATH ?? '').split(path.delimiter),
    '/usr/sbin',
  ]
    .map((folder) => path.join(folder, name))
    .find((file) => existsSync(file));
}

/** Says whether a test must be skipped, and prints why. */
export function lacks(...programs: string[]) {
  const missing = programs.filter((name) => !findProgram(name));
  if (missing.length > 0) console.warn(`Skipping a deployment test. Not installed: ${missing.join(', ')}.`);
  return missing.length > 0;
}

/** A scratch folder, with the servers that run from it. Under root they run as `nobody`, as PostgreSQL must. */
export class Scratch {
  readonly folder = mkdtempSync(path.join(tmpdir(), 'bespoke-parts-'));
  private readonly stops: (() => Promise<unknown>)[] = [];
  private readonly account = serverAccount();

  constructor() {
    if (this.account) chownSync(this.folder, this.account.uid, this.account.gid);
  }

  path(name: string) {
    return path.join(this.folder, name);
  }

  write(name: string, text: string) {
    writeFileSync(this.path(name), text);
    chmodSync(this.path(name), 0o644);
    return this.path(name);
  }

  private spawn(program: string, args: string[]) {
    const env = { PATH: process.env.PATH, HOME: this.folder, NODE_ENV: process.env.NODE_ENV };
    const child = spawn(findProgram(program)!, args, { cwd: this.folder, env, ...this.account });
    const run = { child, closed: once(child, 'close'), output: '' };
    for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (run.output += chunk));
    return run;
  }

  /** Runs a program to its end, and gives what it printed. */
  async run(program: string, ...args: string[]) {
    const run = this.spawn(program, args);
    const [code] = await run.closed;
    if (code !== 0) throw new Error(`${program} failed:\n${run.output}`);
    return run.output;
  }

  /** Starts a server, and waits until it prints that it is ready. */
  async serve(program: string, args: string[], ready: string) {
    const run = this.spawn(program, args);
    this.stops.push(() => {
      // PostgreSQL answers SIGTERM by waiting for its clients to leave.
      run.child.kill(program === 'postgres' ? 'SIGINT' : 'SIGTERM');
      return run.closed;
    });
    await new Promise<void>((resolve, reject) => {
      run.child.stderr.on('data', () => run.output.includes(ready) && resolve());
      run.closed.then(() => reject(new Error(`${program} did not start:\n${run.output}`)), reject);
    });
  }

  async destroy() {
    for (const stop of this.stops.reverse()) await stop();
    rmSync(this.folder, { recursive: true });
  }
}
