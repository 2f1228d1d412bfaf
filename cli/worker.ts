// The program that `bespoke start` runs in each of its worker processes.
import { format, inspect } from 'node:util';
import { exit, onExit } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { captureConsole, createLog } from '@/server/log';
import { tell, type Assignment } from '@/server/workers/messages';
import { joinDatabase } from '@/services/maintenance/open-database';
import { limitHeapGrowth } from './heap.js';
import { loadConfig } from './load-config';
import { runJobs, serveRequests } from './processes';

limitHeapGrowth();
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, () => void exit(0));

try {
  const assignment = JSON.parse(process.env.BESPOKE_WORKER ?? '') as Assignment;
  // A replacement starts while the shop is open, when even what Next prints on starting must be JSON.
  const log = createLog();
  captureConsole(log);
  console.log = (...parts: unknown[]) => log.info(format(...parts));
  await loadConfig();
  onExit(await joinDatabase(assignment.embeddedUrl));
  if (assignment.role === 'web') await serveRequests(assignment.poolSize);
  else await runJobs();
  await tell(process, { type: 'ready' });
} catch (error) {
  // The supervisor prints the reason, so that it appears once and not once for each worker.
  await tell(process, {
    type: 'failed',
    reason: error instanceof PlainError ? error.message : inspect(error),
  });
  await exit(1);
}
