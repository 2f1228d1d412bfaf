import { existsSync, readFileSync } from 'node:fs';
import { homedir } from 'node:os';
import path from 'node:path';
import type { ConnectionOptions, SecureVersion } from 'node:tls';

// Our two drivers each read `sslmode` in their own way, and neither as psql does. So it is read here, once, by the
// rules of libpq, and the drivers are given Node's TLS options in its place.

/** One way to connect: with these TLS options, or unencrypted. */
export type Encryption = ConnectionOptions | false;

const MODES = ['disable', 'allow', 'prefer', 'require', 'verify-ca', 'verify-full'];

/** Other spellings of a mode, which libpq or one of the drivers accepts. */
const ALIASES: Partial<Record<string, string>> = {
  true: 'require',
  1: 'require',
  'no-verify': 'require',
  false: 'disable',
  0: 'disable',
};

/** Each file's parameter, with the name that libpq looks for in ~/.postgresql when none is given. */
const FILES = {
  sslrootcert: 'root.crt',
  sslcrl: 'root.crl',
  sslcert: 'postgresql.crt',
  sslkey: 'postgresql.key',
};

/** Parameters for the client alone. A driver would pass any that it does not know to the server, which refuses them. */
const CLIENT_ONLY = /^(ssl(?!negotiation$).*|gssencmode|uselibpqcompat|pgbouncer)$/;

function setting(parameters: URLSearchParams, name: string): string | undefined {
  return parameters.get(name) || process.env[`PG${name.replaceAll('_', '').toUpperCase()}`] || undefined;
}

function readFile(parameters: URLSearchParams, name: keyof typeof FILES): Buffer | undefined {
  const named = setting(parameters, name);
  const file = named ?? path.join(homedir(), '.postgresql', FILES[name]);
  if (existsSync(file)) return readFileSync(file);
  if (named) throw new Error(`${name} names ${named}, which does not exist`);
  return undefined;
}

function readMode(parameters: URLSearchParams, trustsSystem: boolean): string {
  const given =
    parameters.get('sslmode') ||
    parameters.get('ssl') ||
    process.env.PGSSLMODE ||
    (trustsSystem ? 'verify-full' : 'prefer');
  const mode = ALIASES[given] ?? given;
  if (!MODES.includes(mode)) throw new Error(`sslmode must be one of ${MODES.join(', ')}, not "${given}"`);
  if (trustsSystem && mode !== 'verify-full') throw new Error('sslrootcert=system needs sslmode=verify-full');
  return mode;
}

/** A root certificate is checked in every mode, and the host's name only in `verify-full`. */
function verification(mode: string, ca: Buffer | undefined): ConnectionOptions {
  if (ca) return mode === 'verify-full' ? { ca } : { ca, checkServerIdentity: () => undefined };
  // Anyone can get a certificate from a public authority, so against those the name is always checked.
  return { rejectUnauthorized: mode.startsWith('verify') };
}

function readEncryptions(parameters: URLSearchParams): Encryption[] {
  const trustsSystem = setting(parameters, 'sslrootcert') === 'system';
  const mode = readMode(parameters, trustsSystem);
  if (mode === 'disable') return [false];

  const ca = trustsSystem ? undefined : readFile(parameters, 'sslrootcert');
  const cert = readFile(parameters, 'sslcert');
  const tls: ConnectionOptions = {
    ...verification(mode, ca),
    crl: ca && readFile(parameters, 'sslcrl'),
    cert,
    key: cert && readFile(parameters, 'sslkey'),
    passphrase: parameters.get('sslpassword') ?? undefined,
    minVersion: setting(parameters, 'ssl_min_protocol_version') as SecureVersion | undefined,
    maxVersion: setting(parameters, 'ssl_max_protocol_version') as SecureVersion | undefined,
  };
  if (mode === 'allow') return [false, tls];
  return mode === 'prefer' ? [tls, false] : [tls];
}

/** Splits a database URL into a URL without TLS parameters, and the TLS settings to try, in order. */
export function readTls(databaseUrl: string): { url: string; encryptions: Encryption[] } {
  // `URL` refuses some URLs that PostgreSQL allows, such as one with a user and no host.
  const [base = '', query = ''] = databaseUrl.split(/\?(.*)/s);
  // In a database URL, a plus sign is not a space.
  const parameters = new URLSearchParams(query.replaceAll('+', '%2B'));
  const kept = query.split('&').filter((pair) => pair && !CLIENT_ONLY.test(pair.replace(/=.*/s, '')));
  const isUnixSocket = parameters.get('host')?.startsWith('/') || /(\/\/|@)%2F[^@]*$/i.test(base);
  return {
    url: kept.length > 0 ? `${base}?${kept.join('&')}` : base,
    encryptions: isUnixSocket ? [false] : readEncryptions(parameters),
  };
}
