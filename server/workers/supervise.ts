import cluster, { type Worker } from 'node:cluster';
import { isExiting, onExit } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import type { Assignment, Message } from './messages';

/** A worker that has lasted this long was healthy, so its replacement starts at once. */
const HEALTHY_MS = 60_000;
const LONGEST_DELAY_MS = 30_000;

/** A web worker drains for five seconds and closes its connections in five more. One that takes longer is stuck. */
const STOP_MS = 15_000;

/** How long to wait before replacing a worker, given how many in a row have died young. */
export function restartDelay(earlyDeaths: number): number {
  return earlyDeaths <= 1 ? 0 : Math.min(LONGEST_DELAY_MS, 250 * 2 ** (earlyDeaths - 1));
}

async function stop(worker: Worker, { role }: Assignment): Promise<void> {
  if (worker.isDead()) return;
  const exited = new Promise((resolve) => worker.once('exit', resolve));
  worker.process.kill('SIGTERM');
  // A job is given as long as it needs.
  if (role === 'web') setTimeout(() => worker.process.kill('SIGKILL'), STOP_MS).unref();
  await exited;
}

/** Keeps one worker at an assignment. `ready` rejects if the first cannot start, since the settings are then at fault. */
function keepRunning(assignment: Assignment): { ready: Promise<void>; stop(): Promise<void> } {
  let worker: Worker;
  let hasStarted = false;
  let earlyDeaths = 0;

  const ready = new Promise<void>(function start(resolve, reject) {
    if (isExiting()) return;
    const startedAt = performance.now();
    let reason: string | undefined;
    worker = cluster.fork({ BESPOKE_WORKER: JSON.stringify(assignment) });
    worker.on('error', console.error);
    worker.on('message', (message: Message) => {
      if (message.type === 'failed') reason = message.reason;
      if (message.type !== 'ready') return;
      hasStarted = true;
      resolve();
    });
    // Unlike `exit`, this comes after the worker's last message.
    worker.process.once('close', (code, signal) => {
      if (isExiting()) return;
      const what = `A ${assignment.role} worker stopped (${reason ?? signal ?? `exit code ${code}`})`;
      if (!hasStarted) return reject(new PlainError(reason ?? `${what} before the shop had opened.`));
      earlyDeaths = performance.now() - startedAt < HEALTHY_MS ? earlyDeaths + 1 : 0;
      console.error(`${what}, and will be replaced.`);
      setTimeout(() => start(resolve, reject), restartDelay(earlyDeaths));
    });
  });
  return { ready, stop: () => stop(worker, assignment) };
}

/**
 * Runs a script once for each assignment until this process exits, and resolves when all are ready. The web workers share
 * one port. Node ends a worker whose supervisor has gone, so none is left behind even after SIGKILL.
 */
export async function supervise(script: string, assignments: Assignment[]): Promise<void> {
  if (isExiting()) return;
  cluster.setupPrimary({ exec: script, args: [] });
  const workers = assignments.map(keepRunning);
  onExit(() => Promise.all(workers.map((worker) => worker.stop())));
  await Promise.all(workers.map(({ ready }) => ready));
}
