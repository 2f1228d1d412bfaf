import { once } from 'node:events';
import { createServer, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { text } from 'node:stream/consumers';
import { Webhook } from 'standardwebhooks';

/** A receiver of webhooks on loopback. Replace `answer` to make it fail or hang. */
export async function startReceiver() {
  const requests: { body: string; headers: Record<string, string> }[] = [];
  const server = createServer(async (request, response) => {
    requests.push({ body: await text(request), headers: request.headers as Record<string, string> });
    receiver.answer(response);
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const receiver = {
    url: `http://127.0.0.1:${(server.address() as AddressInfo).port}/hooks`,
    requests,
    answer: (response: ServerResponse): unknown => response.end(),
    /** Each message with its id. It throws if a signature is wrong. */
    messages: (secret: string) =>
      requests.map(({ body, headers }) => ({
        id: headers['webhook-id'],
        ...(new Webhook(secret).verify(body, headers) as { type: string; data: Record<string, unknown> }),
      })),
    close: () => server.close().closeAllConnections(),
  };
  return receiver;
}
