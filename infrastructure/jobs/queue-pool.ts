import pg from 'pg';
import { directEndpoint } from '@/db/client';
import { queueLogger } from './queue-logger';

/** Connections for the job queue, which is built on a driver of its own. The caller ends the pool. */
export function openQueuePool(): pg.Pool {
  const { url, ssl } = directEndpoint();
  // The driver hides the private key in the object that it is given, so it gets a copy.
  const config = { connectionString: url, ssl: ssl && { ...ssl }, enableChannelBinding: true, max: 4 };
  // A lost connection is replaced when it is next needed, but its error would end the process if nothing listened.
  const report = (error: Error): void => queueLogger.error(`A database connection failed: ${error.message}`);
  return new pg.Pool(config).on('error', report).on('connect', (client) => client.on('error', report));
}
