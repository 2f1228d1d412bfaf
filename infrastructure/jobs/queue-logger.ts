import { Logger } from 'graphile-worker';

/** The job queue reports only what went wrong. */
export const queueLogger = new Logger(() => (level, message) => {
  if (['error', 'warning'].includes(level)) console.error(`Jobs: ${message.split('\n')[0]}`);
});
