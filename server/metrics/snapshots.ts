import cluster from 'node:cluster';
import { randomUUID } from 'node:crypto';
import type { Registry } from 'prom-client';
import { tell, type Channel, type Message } from '../workers/messages';

// A scrape reaches one worker. It asks the supervisor, which asks every worker for its figures.

/** One process's metrics at one moment. */
export type Snapshot = Awaited<ReturnType<Registry['getMetricsAsJSON']>>;

const WAIT_MS = { forWorker: 2_000, forSupervisor: 5_000 };

function ask(channel: Channel, waitMs: number): Promise<Snapshot[] | undefined> {
  const id = randomUUID();
  return new Promise((resolve) => {
    const timer = setTimeout(finish, waitMs);
    function finish(snapshots?: Snapshot[]): void {
      clearTimeout(timer);
      channel.off('message', hear);
      resolve(snapshots);
    }
    function hear(message: Message): void {
      if (message.type === 'metrics' && message.id === id) finish(message.snapshots);
    }
    channel.on('message', hear);
    void tell(channel, { type: 'ask-metrics', id });
  });
}

function answer(channel: Channel, collect: () => Promise<Snapshot[]>): void {
  channel.on('message', async (message) => {
    if (message.type === 'ask-metrics')
      await tell(channel, { type: 'metrics', id: message.id, snapshots: await collect() });
  });
}

/** Offers this process's metrics to the others, and makes a function that fetches those of every process. */
export function shareSnapshots(registry: Registry): () => Promise<Snapshot[]> {
  const own = async (): Promise<Snapshot[]> => [await registry.getMetricsAsJSON()];
  if (!cluster.isWorker) return own;
  answer(process, own);
  return async () => {
    const snapshots = await ask(process, WAIT_MS.forSupervisor);
    if (!snapshots) throw new Error('The supervisor did not send the metrics.');
    return snapshots;
  };
}

/**
 * The supervisor's part. Prometheus reads a fall in a counter as a restart from zero, so a worker that is too busy to
 * answer, or has died, still contributes what it last reported.
 */
export function relaySnapshots(): void {
  const serving = new Set<Channel>();
  const latest = new Map<Channel, Snapshot>();

  async function collect(): Promise<Snapshot[]> {
    await Promise.all(
      [...serving].map(async (worker) => {
        const [snapshot] = (await ask(worker, WAIT_MS.forWorker)) ?? [];
        if (snapshot) latest.set(worker, snapshot);
      }),
    );
    return [...latest].map(([worker, snapshot]) =>
      serving.has(worker) ? snapshot : snapshot.filter(({ type }) => String(type) !== 'gauge'),
    );
  }

  cluster.on('listening', (worker) => serving.add(worker));
  cluster.on('exit', (worker) => serving.delete(worker));
  cluster.on('fork', (worker) => answer(worker, collect));
}
