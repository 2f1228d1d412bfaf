import { createHash, type Hash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { open, rename, rm } from 'node:fs/promises';
import { pipeline as pipe, type Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import tar from 'tar-stream';

// A gzipped tar, which ordinary tools can open. Its last entry is a hash of the names and bytes of all the others.

const CHECKSUM = 'checksum';

export type AddEntry = (name: string, bytes: Buffer) => Promise<void>;

function include(hash: Hash, name: string, bytes: Buffer): void {
  hash.update(`${name} ${bytes.length}\n`).update(bytes);
}

/** Writes under another name first, so that a failure leaves any earlier file as it was. */
export async function writeArchive(file: string, fill: (add: AddEntry) => Promise<void>): Promise<void> {
  const [draft, pack, hash] = [`${file}.${process.pid}.part`, tar.pack(), createHash('sha256')];
  await (await open(draft, 'w', 0o600)).close();
  const written = pipeline(
    pack as unknown as Readable,
    createGzip(),
    createWriteStream(draft, { flush: true }),
  );
  const add: AddEntry = (name, bytes) =>
    new Promise((resolve, reject) => {
      include(hash, name, bytes);
      pack.entry({ name, mode: 0o600 }, bytes, (error) => (error ? reject(error) : resolve()));
    });
  const filled = fill(add).then(async () => {
    await add(CHECKSUM, Buffer.from(hash.copy().digest('hex')));
    pack.finalize();
  });
  try {
    await Promise.all([written, filled]);
    await rename(draft, file);
  } finally {
    pack.destroy();
    await rm(draft, { force: true });
  }
}

/** Gives each entry in turn. It throws, at the latest at the end, if anything is missing or altered. */
export async function* readArchive(file: string): AsyncGenerator<[name: string, bytes: Buffer]> {
  const [extract, hash] = [tar.extract(), createHash('sha256')];
  // A fault reaches the loop below, since it destroys `extract`.
  pipe(createReadStream(file), createGunzip(), extract as unknown as Writable, () => undefined);
  let isWhole = false;
  for await (const entry of extract) {
    const [{ name }, bytes] = [entry.header, await buffer(entry as AsyncIterable<Buffer>)];
    isWhole = name === CHECKSUM && bytes.toString() === hash.copy().digest('hex');
    include(hash, name, bytes);
    if (name !== CHECKSUM) yield [name, bytes];
  }
  if (!isWhole) throw new Error('its checksum is missing or wrong');
}
