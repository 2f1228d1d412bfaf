/** Sends a file, or a 404 when there is none. It is private unless the headers say otherwise. */
export function fileResponse(body: BodyInit | undefined, headers: Record<string, string>): Response {
  if (body === undefined)
    return new Response('There is no such file.', { status: 404, headers: { 'Cache-Control': 'no-store' } });
  return new Response(body, { headers: { 'Cache-Control': 'private, no-cache', ...headers } });
}

export function textResponse(text: string | undefined, type: string): Response {
  return fileResponse(text, { 'Content-Type': `${type}; charset=utf-8` });
}
