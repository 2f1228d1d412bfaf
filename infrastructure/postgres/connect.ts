import { connect, disconnect, type Endpoint } from '@/db/client';
import { JOB_POOL_SIZE } from '../jobs/capacity';
import { acquireEmbeddedServer } from './embedded';

export type CloseDatabase = () => Promise<void>;

/** Connects this process to the data folder's own PostgreSQL, starting it if need be. */
export async function connectEmbedded(): Promise<CloseDatabase> {
  const server = await acquireEmbeddedServer();
  connect({ url: server.url, ssl: false }, { size: JOB_POOL_SIZE });
  return async () => {
    await disconnect();
    await server.release();
  };
}

/** Connects this process to a PostgreSQL that someone else runs. `direct` bypasses its connection pooler. */
export function connectExternal(endpoint: Endpoint, direct?: Endpoint): CloseDatabase {
  connect(endpoint, { directUrl: direct, size: JOB_POOL_SIZE });
  return disconnect;
}
