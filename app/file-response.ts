import { Readable } from 'node:stream';
import { errorTranslator } from '@/services/words/error-translator';

/** Sends a file, or a 404 when there is none. It is private unless the headers say otherwise. */
export async function fileResponse(
  body: BodyInit | undefined,
  headers: Record<string, string>,
): Promise<Response> {
  if (body === undefined) {
    const t = await errorTranslator();
    return new Response(t('serverErrors.noSuchFile'), {
      status: 404,
      headers: { 'Cache-Control': 'no-store' },
    });
  }
  return new Response(body, { headers: { 'Cache-Control': 'private, no-cache', ...headers } });
}

export function textResponse(text: string | undefined, type: string): Promise<Response> {
  return fileResponse(text, { 'Content-Type': `${type}; charset=utf-8` });
}

/** A `Content-Disposition` for a file name in any script. */
export function attachment(name: string, type: 'attachment' | 'inline' = 'attachment'): string {
  const encoded = encodeURIComponent(name).replace(
    /['()*]/g,
    (mark) => `%${mark.charCodeAt(0).toString(16)}`,
  );
  return `${type}; filename*=UTF-8''${encoded}`;
}

/** Sends CSV or JSON to be saved under a name. */
export function streamResponse(body: Readable, name: string): Promise<Response> {
  const type = name.endsWith('.csv') ? 'text/csv' : 'application/json';
  return fileResponse(Readable.toWeb(body) as ReadableStream, {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Disposition': attachment(name),
  });
}

/** Sends all that the shop holds about someone, to be saved as a file. */
export function personalDataResponse(data: object | undefined): Promise<Response> {
  return fileResponse(data && JSON.stringify(data, null, 2), {
    'Content-Type': 'application/json',
    'Content-Disposition': 'attachment; filename="my-data.json"',
    'Cache-Control': 'no-store',
  });
}
