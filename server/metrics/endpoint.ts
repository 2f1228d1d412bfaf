import { createHash, timingSafeEqual } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { AggregatorRegistry } from 'prom-client';
import { addQueueDepth, createProcessMetrics, type RecordRequest } from './measures';
import { shareSnapshots } from './snapshots';

/** No page can have a path under /api, whereas an owner may already have a page at /metrics. */
const PATH = /^\/api\/metrics(\?|$)/;

export interface Metrics {
  record: RecordRequest;
  /** Answers the request if it is for the metrics, and returns whether it is. */
  send(request: IncomingMessage, response: ServerResponse): boolean;
}

function digest(text: string): Buffer {
  return createHash('sha256').update(text).digest();
}

export function createMetrics(token: string): Metrics {
  const { registry, record } = createProcessMetrics();
  const fetchSnapshots = shareSnapshots(registry);

  async function scrape(response: ServerResponse): Promise<void> {
    const summed = AggregatorRegistry.aggregate(await fetchSnapshots());
    await addQueueDepth(summed);
    const text = await summed.metrics();
    response.writeHead(200, { 'Content-Type': summed.contentType, 'Cache-Control': 'no-store' }).end(text);
  }

  return {
    record,
    send({ url = '', method, headers }, response) {
      if (!PATH.test(url)) return false;
      const [, given = ''] = /^Bearer +(.+)$/i.exec(headers.authorization ?? '') ?? [];
      if (!timingSafeEqual(digest(given), digest(token)))
        response.writeHead(401, { 'WWW-Authenticate': 'Bearer' }).end();
      else if (method !== 'GET' && method !== 'HEAD') response.writeHead(405, { Allow: 'GET, HEAD' }).end();
      else
        scrape(response).catch((error: unknown) => {
          console.error(error);
          response.writeHead(503).end();
        });
      return true;
    },
  };
}
