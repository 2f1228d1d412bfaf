import type { ServerResponse } from 'node:http';
import onHeaders from 'on-headers';

/** Makes the body to send from the body that was written. */
export type Rewrite = (original: Buffer) => string | Buffer | Promise<string>;

/**
 * Calls `choose` just before a response's headers are fixed, when it may still change them. If it gives a rewrite, the
 * body is held back until it is whole, and is then rewritten and sent with the headers. Any other body streams as usual.
 */
export function rewriteBody(response: ServerResponse, choose: () => Rewrite | undefined): void {
  const flushHeaders = response.flushHeaders.bind(response);
  const write = response.write.bind(response);
  const end = response.end.bind(response);
  const chunks: Uint8Array[] = [];
  let chosen: Rewrite | undefined;

  onHeaders(response, () => {
    chosen = choose();
    if (chosen) response.removeHeader('Content-Length');
  });

  function findRewrite(): Rewrite | undefined {
    if (!response.headersSent) response.writeHead(response.statusCode);
    return response.writableEnded ? undefined : chosen;
  }

  function hold(chunk: string | Uint8Array): void {
    chunks.push(typeof chunk === 'string' ? Buffer.from(chunk) : chunk);
  }

  response.flushHeaders = () => {
    if (!findRewrite()) flushHeaders();
  };
  response.write = (chunk, ...rest: never[]) => {
    if (!findRewrite()) return write(chunk, ...rest);
    hold(chunk);
    return true;
  };
  response.end = (chunk?: string | Uint8Array | (() => void), ...rest: never[]) => {
    const rewrite = findRewrite();
    if (!rewrite) return end(chunk, ...rest);
    if (chunk && typeof chunk !== 'function') hold(chunk);
    const body = rewrite(Buffer.concat(chunks));
    if (!(body instanceof Promise)) return end(body);
    body.then(end, () => response.destroy());
    return response;
  };
}
