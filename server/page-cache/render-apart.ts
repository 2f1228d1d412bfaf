import { IncomingMessage, ServerResponse, type OutgoingHttpHeaders, type RequestListener } from 'node:http';
import type { Socket } from 'node:net';
import { Duplex } from 'node:stream';
import { siteUrl } from '@/infrastructure/environment';
import type { PageRequest } from './page-request';

export interface Rendered {
  status: number;
  headers: OutgoingHttpHeaders;
  body: Buffer;
}

/**
 * Has a page rendered for a request of our own, and gives the whole response. Nothing that a client sent can reach a
 * shared page but its URL, and a client that is slow or leaves cannot hold up the others who wait for the page.
 */
export function renderApart(render: RequestListener, { url, isRouter }: PageRequest): Promise<Rendered> {
  const nowhere = new Duplex({ read: () => undefined, write: (_chunk, _encoding, done) => done() }) as Socket;
  const request = Object.assign(new IncomingMessage(nowhere), {
    method: 'GET',
    url,
    complete: true,
    // With no user agent, Next ignores `htmlLimitedBots`.
    headers: { host: siteUrl().host, 'user-agent': 'Bespoke', ...(isRouter && { rsc: '1' }) },
  });
  request.push(null);

  const response = new ServerResponse(request);
  response.assignSocket(nowhere);
  const chunks: Uint8Array[] = [];
  const keep = (chunk: unknown): void => {
    if (typeof chunk === 'string') chunks.push(Buffer.from(chunk));
    else if (chunk instanceof Uint8Array) chunks.push(chunk);
  };
  const end = response.end.bind(response);
  response.write = (chunk: unknown) => {
    keep(chunk);
    return true;
  };
  response.end = (chunk?: unknown) => {
    keep(chunk);
    return end();
  };

  return new Promise((resolve, reject) => {
    response.once('finish', () => {
      resolve({ status: response.statusCode, headers: response.getHeaders(), body: Buffer.concat(chunks) });
      nowhere.destroy();
    });
    response.once('close', () => reject(new Error('A page was abandoned while it was being rendered.')));
    render(request, response);
  });
}
