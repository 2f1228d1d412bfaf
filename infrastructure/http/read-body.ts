import type { IncomingHttpHeaders } from 'node:http';
import { finished, type Readable } from 'node:stream';

export type BodyStream = Readable & { headers: IncomingHttpHeaders };

/**
 * Reads a request's body. Returns undefined as soon as the body is longer than the limit. The rest is then discarded
 * as it arrives, because closing the connection would lose the refusal too.
 */
export function readBody(request: BodyStream, maxBytes: number): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(request.headers['content-length']) > maxBytes) return Promise.resolve(undefined);
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;
    request.on('data', (chunk: Buffer) => {
      size += chunk.length;
      if (size > maxBytes) resolve(undefined);
      else chunks.push(chunk);
    });
    finished(request, (error) => (error ? reject(error) : resolve(Buffer.concat(chunks))));
  });
}
