import pg from 'pg';
import { directEndpoint } from '@/db/client';
import { QUEUE_POOL_SIZE } from './capacity';
import { queueLogger } from './queue-logger';

/** Opens a pool for the job queue, which uses the `pg` driver. The caller must end the pool. */
export function openQueuePool(): pg.Pool {
  const { url, ssl } = directEndpoint();
  // `pg` makes the private key non-enumerable in the TLS options that it is given, so it gets a copy.
  const config = {
    connectionString: url,
    ssl: ssl && { ...ssl },
    enableChannelBinding: true,
    max: QUEUE_POOL_SIZE,
  };
  // A lost connection is replaced when it is next needed, but its error would end the process if nothing listened.
  const report = (error: Error): void => queueLogger.error(`A database connection failed: ${error.message}`);
  return new pg.Pool(config).on('error', report).on('connect', (client) => client.on('error', report));
}
