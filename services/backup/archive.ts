import { createHash, type Hash } from 'node:crypto';
import { createReadStream, createWriteStream } from 'node:fs';
import { rename, rm, writeFile } from 'node:fs/promises';
import { pipeline as pipe, type Readable, type Writable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import { createGunzip, createGzip } from 'node:zlib';
import tar from 'tar-stream';

// A gzipped tar, which ordinary tools can open. Its last entry is a hash of the names and bytes of all the others.

const CHECKSUM = 'checksum';

export type AddEntry = (name: string, bytes: Buffer) => Promise<void>;

function addToHash(hash: Hash, name: string, bytes: Buffer): void {
  hash.update(`${name} ${bytes.length}\n`).update(bytes);
}

/** Writes under another name first, so that a failure leaves any earlier file as it was. */
export async function writeArchive(file: string, fill: (add: AddEntry) => Promise<void>): Promise<void> {
  const tempFile = `${file}.${process.pid}.part`;
  const pack = tar.pack();
  const hash = createHash('sha256');
  await writeFile(tempFile, '', { mode: 0o600 });
  const written = pipeline(
    pack as unknown as Readable,
    createGzip(),
    createWriteStream(tempFile, { flush: true }),
  );
  const add: AddEntry = (name, bytes) =>
    new Promise((resolve, reject) => {
      addToHash(hash, name, bytes);
      pack.entry({ name, mode: 0o600 }, bytes, (error) => (error ? reject(error) : resolve()));
    });
  const filled = fill(add).then(async () => {
    await add(CHECKSUM, Buffer.from(hash.copy().digest('hex')));
    pack.finalize();
  });
  try {
    await Promise.all([written, filled]);
    await rename(tempFile, file);
  } finally {
    pack.destroy();
    await rm(tempFile, { force: true });
  }
}

/** Yields each entry in turn. It throws, at the latest at the end, if anything is missing or altered. */
export async function* readArchive(file: string): AsyncGenerator<[name: string, bytes: Buffer]> {
  const extract = tar.extract();
  const hash = createHash('sha256');
  // An error in any of these streams destroys `extract`, so the loop below throws it.
  pipe(createReadStream(file), createGunzip(), extract as unknown as Writable, () => undefined);
  let isIntact = false;
  for await (const entry of extract) {
    const { name } = entry.header;
    const bytes = await buffer(entry as AsyncIterable<Buffer>);
    isIntact = name === CHECKSUM && bytes.toString() === hash.copy().digest('hex');
    addToHash(hash, name, bytes);
    if (name !== CHECKSUM) yield [name, bytes];
  }
  if (!isIntact) throw new Error('its checksum is missing or wrong');
}
