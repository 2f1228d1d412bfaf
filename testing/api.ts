import { once } from 'node:events';
import { createServer, request, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { onTestFinished } from 'vitest';
import { answerApi } from '@/server/api/serve-api';
import { createIpRecorder } from '@/server/client-ip';

/** The status of a request that the API left for Next. */
export const LEFT_FOR_NEXT = 418;

/**
 * Serves the JSON API, without Next, until the test ends. Returns a function that sends a request such as "GET /basket"
 * exactly as it is written. An object is sent as JSON.
 */
export async function startApi() {
  const recordIp = createIpRecorder();
  const server = createServer((incoming, response) => {
    recordIp(incoming);
    if (!answerApi(incoming, response)) response.writeHead(LEFT_FOR_NEXT).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;

  const send = async (line: string, body?: string | object, headers: OutgoingHttpHeaders = {}) => {
    const [method, path] = line.split(' ');
    const sent = request({ host: '127.0.0.1', port, method, path: `/api/v1${path}`, headers, agent: false });
    sent.end(typeof body === 'object' && !Buffer.isBuffer(body) ? JSON.stringify(body) : body);
    const [response] = await once(sent, 'response');
    const bytes = await buffer(response);
    const text = String(response.headers['content-encoding'] ? gunzipSync(bytes) : bytes);
    return {
      status: response.statusCode,
      headers: response.headers,
      bytes,
      json: text && response.headers['content-type']?.includes('json') ? JSON.parse(text) : undefined,
      /** The cookie that was set, ready to be sent back. */
      cookie: response.headers['set-cookie']?.[0].split(';')[0],
    };
  };
  return Object.assign(send, { url: `http://127.0.0.1:${port}/api/v1` });
}
