import { createHash, type Hash } from 'node:crypto';

async function add(hash: Hash, value: unknown): Promise<void> {
  if (value instanceof File) await add(hash, [value.name, Buffer.from(await value.arrayBuffer())]);
  else if (Buffer.isBuffer(value)) hash.update(`${value.length}:`).update(value);
  else if (typeof value !== 'object' || value === null || value instanceof Date)
    hash.update(`${JSON.stringify(value)},`);
  else {
    hash.update(Array.isArray(value) ? '[' : '{');
    for (const [key, inner] of Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1))) {
      hash.update(JSON.stringify(key));
      await add(hash, inner);
    }
    hash.update('}');
  }
}

/** A hash of a parsed request. It does not depend on spacing, the order of fields, or a multipart body's boundary. */
export async function fingerprint(request: unknown): Promise<string> {
  const hash = createHash('sha256');
  await add(hash, request);
  return hash.digest('base64url');
}
