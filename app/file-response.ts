import { Readable } from 'node:stream';

/** Sends a file, or a 404 when there is none. It is private unless the headers say otherwise. */
export function fileResponse(body: BodyInit | undefined, headers: Record<string, string>): Response {
  if (body === undefined)
    return new Response('There is no such file.', { status: 404, headers: { 'Cache-Control': 'no-store' } });
  return new Response(body, { headers: { 'Cache-Control': 'private, no-cache', ...headers } });
}

export function textResponse(text: string | undefined, type: string): Response {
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
export function streamResponse(body: Readable, name: string): Response {
  const type = name.endsWith('.csv') ? 'text/csv' : 'application/json';
  return fileResponse(Readable.toWeb(body) as ReadableStream, {
    'Content-Type': `${type}; charset=utf-8`,
    'Content-Disposition': attachment(name),
  });
}

/** Sends all that the shop holds about someone, to be saved as a file. */
export function personalDataResponse(data: object | undefined): Response {
  return fileResponse(data && JSON.stringify(data, null, 2), {
    'Content-Type': 'application/json',
    'Content-Disposition': 'attachment; filename="my-data.json"',
    'Cache-Control': 'no-store',
  });
}
