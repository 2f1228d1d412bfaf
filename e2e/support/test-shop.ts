import { spawn, type ChildProcess } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { connect, disconnect } from '@/db/client';
import { findEndpoint } from '@/db/endpoint';
import type { Role } from '@/domain/accounts/user';
import type { Catalogue, CatalogueProduct } from '@/domain/catalogue/schema';
import { probePort } from '@/infrastructure/free-port';
import { ROOT } from '@/infrastructure/root';
import { issueStaffPassword } from '@/services/accounts/staff';
import { importCatalogue } from '@/services/imports/import-catalogue';
import { accepted, listed } from '@/testing/samples';
import { linksSentTo, productId } from '@/testing/shop';
import { UNSET } from '@/testing/unset';

/** A real shop, run by the real command on the production build, with a throwaway data folder. */
export class TestShop {
  readonly dataDir: string;
  readonly pidFile: string;
  port = 0;
  /** All that the running server has printed. */
  output = '';
  private server?: ChildProcess;

  constructor(
    readonly env: Record<string, string> = {},
    readonly folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-')),
    /** The checkout whose command runs the shop. The benchmarks also run an earlier release. */
    readonly root = ROOT,
  ) {
    this.dataDir = path.join(folder, 'data');
    this.pidFile = path.join(this.dataDir, 'postgres/postmaster.pid');
  }

  get pid() {
    return this.server?.pid;
  }

  /** The address of the running shop's database. */
  get databaseUrl() {
    if (this.env.DATABASE_URL) return this.env.DATABASE_URL;
    const [, , , port] = readFileSync(this.pidFile, 'utf8').split('\n');
    const password = readFileSync(path.join(this.dataDir, 'secrets/database-password'), 'utf8');
    return `postgres://bespoke:${password}@127.0.0.1:${port}/postgres`;
  }

  get url() {
    return `http://localhost:${this.port}`;
  }

  private spawn(args: string[], env = {}) {
    return spawn(process.execPath, [path.join(this.root, 'cli/bespoke.js'), ...args], {
      env: {
        ...process.env,
        ...UNSET,
        FORCE_COLOR: undefined,
        DATA_DIR: this.dataDir,
        PORT: String(this.port),
        ...this.env,
        ...env,
      },
    });
  }

  async run(args: string[], env = {}, input = '') {
    const child = this.spawn(args, env);
    child.stdin.end(input);
    const [stdout, stderr, [code]] = await Promise.all([
      child.stdout.toArray(),
      child.stderr.toArray(),
      once(child, 'close'),
    ]);
    return { code, stdout: Buffer.concat(stdout).toString(), stderr: Buffer.concat(stderr).toString() };
  }

  async start(...args: string[]) {
    this.port ||= await probePort(0, '127.0.0.1');
    this.output = '';
    const server = (this.server = this.spawn(['start', ...args]));
    await new Promise<void>((resolve, reject) => {
      for (const stream of [server.stdout, server.stderr]) {
        stream.on('data', (chunk) => (this.output += chunk).includes('The shop is open at') && resolve());
      }
      server.on('close', () => reject(new Error(`The shop did not start:\n${this.output}`)));
    });
  }

  /** Gives the server's exit code. */
  async stop(signal: NodeJS.Signals = 'SIGTERM') {
    const { server } = this;
    this.server = undefined;
    if (!server || server.exitCode !== null) return server?.exitCode;
    server.kill(signal);
    return (await once(server, 'exit'))[0];
  }

  async destroy() {
    await this.stop();
    rmSync(this.folder, { recursive: true });
  }

  /** Reaches the running shop's database from the test itself, which is far quicker than a command. */
  async inDatabase<T>(work: () => Promise<T>) {
    connect(this.env.DATABASE_URL ? await findEndpoint(this.databaseUrl) : this.databaseUrl);
    try {
      return await work();
    } finally {
      await disconnect();
    }
  }

  async import(catalogue: Catalogue) {
    accepted(await this.inDatabase(() => importCatalogue(catalogue)));
  }

  /** Makes a user, as `bespoke admin` would. */
  async newUser(role: Role = 'customer') {
    const email = `${role}-${randomUUID().slice(0, 8)}@example.com`;
    return { email, password: await this.inDatabase(() => issueStaffPassword(email, role)) };
  }

  /** The link in the newest mail to an address. */
  async linkSentTo(email: string) {
    return (await this.inDatabase(() => linksSentTo(email)))[0]!;
  }

  /** Puts a sample product on sale at a path of its own, so that a test can alter it without troubling others. */
  async stock(sample: string, prepare: (product: CatalogueProduct) => unknown = () => undefined) {
    const product = { ...listed(sample), path: `${sample}-${randomUUID().slice(0, 8)}`, categories: [] };
    const edit = async (change: typeof prepare) => {
      change(product);
      await this.import({ products: [product] });
    };
    await edit(prepare);
    const id = await this.inDatabase(() => productId(product.path));
    return { path: product.path, url: `/products/${product.path}`, adminUrl: `/admin/products/${id}`, edit };
  }
}
