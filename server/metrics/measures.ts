import type { ServerResponse } from 'node:http';
import { Counter, Gauge, Histogram, Registry, type RegistryContentType } from 'prom-client';
import { cacheCounts } from '@/db/cached';
import { requestPoolStats } from '@/db/connection-budget';
import { countJobs } from '@/db/repositories/maintenance/queue-depth';
import { apiRouteName } from '../api/serve-api';

const AREAS = new Map([
  ['api', 'api'],
  ['admin', 'admin'],
  ['basket', 'basket'],
  ['checkout', 'checkout'],
  ['search', 'search'],
  ['_next', 'file'],
  ['media', 'file'],
  ['uploads', 'file'],
  ['files', 'file'],
]);

/** A request outside the API is labelled by its area and never by its path, so that visitors cannot add to the number of series. */
function areaOf(url: string): string {
  return AREAS.get(url.split(/[/?]/, 2)[1] ?? '') ?? 'page';
}

export type RecordRequest = (url: string, response: ServerResponse, ms: number) => void;

/** The metrics that each process keeps for itself, and that are summed for a scrape. */
export function createProcessMetrics(): { registry: Registry; record: RecordRequest } {
  const registry = new Registry();
  const registers = [registry];
  const requests = new Counter({
    name: 'bespoke_http_requests_total',
    help: 'Requests answered.',
    labelNames: ['route', 'status'],
    registers,
  });
  const durations = new Histogram({
    name: 'bespoke_http_request_duration_seconds',
    help: 'Time taken to answer a request.',
    labelNames: ['route'],
    buckets: [0.001, 0.005, 0.01, 0.025, 0.05, 0.1, 0.25, 0.5, 1, 2.5, 5, 10],
    registers,
  });
  new Gauge({
    name: 'bespoke_database_connections',
    help: 'Database connections that are open for requests.',
    labelNames: ['state'],
    registers,
    collect() {
      const { connections = 0, idle = 0 } = requestPoolStats() ?? {};
      this.set({ state: 'idle' }, idle);
      this.set({ state: 'busy' }, connections - idle);
    },
  });
  new Counter({
    name: 'bespoke_cache_lookups_total',
    help: 'Times that a cache was asked for an entry.',
    labelNames: ['cache', 'result'],
    registers,
    collect() {
      this.reset();
      for (const { name: cache, hits, misses } of cacheCounts()) {
        this.inc({ cache, result: 'hit' }, hits);
        this.inc({ cache, result: 'miss' }, misses);
      }
    },
  });
  const gauge = (name: string, help: string, read: () => number): Gauge =>
    new Gauge({
      name,
      help,
      registers,
      collect() {
        this.set(read());
      },
    });
  gauge(
    'bespoke_database_waiting',
    'Statements and transactions that are waiting for a connection.',
    () => requestPoolStats()?.waiting ?? 0,
  );
  gauge('bespoke_workers', 'Processes that are serving requests.', () => 1);
  gauge('bespoke_worker_memory_bytes', 'Resident memory of those processes.', process.memoryUsage.rss);

  return {
    registry,
    record(url, response, ms) {
      const route = apiRouteName(response) ?? areaOf(url);
      requests.inc({ route, status: response.statusCode });
      durations.observe({ route }, ms / 1_000);
    },
  };
}

/** Adds the depth of the job queue, which belongs to the whole shop. It is left out while the database is down. */
export async function addQueueDepth(registry: Registry<RegistryContentType>): Promise<void> {
  const jobs = new Gauge({
    name: 'bespoke_jobs',
    help: 'Jobs in the queue.',
    labelNames: ['task', 'state'],
    registers: [registry],
  });
  for (const { count, ...labels } of await countJobs().catch(() => [])) jobs.set(labels, count);
}
