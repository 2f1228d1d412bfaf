import { Logger } from 'graphile-worker';

/** Logs only the job queue's errors and warnings. */
export const queueLogger = new Logger(() => (level, message) => {
  if (['error', 'warning'].includes(level)) console.error(`Jobs: ${message.split('\n')[0]}`);
});
