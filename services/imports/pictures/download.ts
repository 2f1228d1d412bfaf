import { once } from 'node:events';
import http, { type IncomingMessage } from 'node:http';
import https from 'node:https';
import { limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import {
  checkedLookup,
  checkUrl,
  isPublicIp,
  RefusedUrlError,
  type IpCheck,
} from '@/infrastructure/http/public-ip';

const MAX_REDIRECTS = 3;

export interface DownloadRules {
  allows?: IpCheck;
  maxBytes?: number;
  /** The time limit for the whole download, including redirects. */
  seconds?: number;
}

async function readUpTo(
  response: IncomingMessage,
  maxBytes: number,
): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(response.headers['content-length']) > maxBytes) {
    response.destroy();
    return undefined;
  }
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of response as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > maxBytes) return undefined;
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

/**
 * Fetches a file from the public web. A failure with the code `unavailable` is worth retrying, and the others are
 * final.
 */
export async function download(
  source: string,
  { allows = isPublicIp, maxBytes = limits.uploadBytes, seconds = 20 }: DownloadRules = {},
): Promise<Result<Buffer<ArrayBuffer>>> {
  const signal = AbortSignal.timeout(seconds * 1_000);
  try {
    let url = new URL(source);
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      checkUrl(url, allows);
      const request = (url.protocol === 'https:' ? https : http).get(url, {
        signal,
        agent: false,
        lookup: checkedLookup(allows),
        headers: { 'User-Agent': 'Bespoke' },
      });
      const [response] = (await once(request, 'response')) as [IncomingMessage];
      request.on('error', () => undefined);
      const { statusCode = 0, headers } = response;
      if (statusCode === 200) {
        const bytes = await readUpTo(response, maxBytes);
        return bytes ? ok(bytes) : fail('too-large', `It is larger than ${maxBytes} bytes`);
      }
      response.destroy();
      if (statusCode >= 400 || !headers.location)
        return fail(
          statusCode >= 500 || statusCode === 429 ? 'unavailable' : 'not-found',
          `Its site answered ${statusCode}`,
        );
      url = new URL(headers.location, url);
    }
    return fail('invalid', 'It redirects too often');
  } catch (error) {
    if (error instanceof RefusedUrlError) return fail('forbidden', error.message);
    return fail(
      'unavailable',
      signal.aborted ? `It took more than ${seconds} seconds` : (error as Error).message,
    );
  }
}
