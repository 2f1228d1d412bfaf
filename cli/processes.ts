import path from 'node:path';
import { directEndpoint, openRequestPool } from '@/db/connection-budget';
import { onExit } from '@/infrastructure/lifetime';
import { captureConsole, createLog } from '@/server/log';
import { relaySnapshots } from '@/server/metrics/snapshots';
import type { Assignment } from '@/server/workers/messages';
import type { Plan } from '@/server/workers/plan';
import { supervise } from '@/server/workers/supervise';

// Each role's code is imported only by the processes that play it, which saves the others its memory.

export async function runJobs(): Promise<void> {
  const { startWorker } = await import('@/services/maintenance/worker');
  const runner = await startWorker();
  onExit(() => runner.stop());
}

export async function serveRequests(poolSize: number, dev = false): Promise<void> {
  const { serve } = await import('@/server/serve');
  openRequestPool(poolSize);
  await serve({ dev });
}

/** Does everything in this process, which suits a small machine. */
export async function serveAlone({ poolSize }: Plan, dev: boolean): Promise<void> {
  await runJobs();
  await serveRequests(poolSize, dev);
}

/** Makes this process the supervisor of the web workers, and of one more that runs the jobs. */
export async function serveWithWorkers({ workers, poolSize }: Plan): Promise<void> {
  const embeddedUrl = process.env.DATABASE_URL ? undefined : directEndpoint().url;
  const web = Array<Assignment>(workers).fill({ role: 'web', poolSize, embeddedUrl });
  relaySnapshots();
  await supervise(path.join(import.meta.dirname, 'worker.js'), [...web, { role: 'jobs', embeddedUrl }]);
  captureConsole(createLog());
}
