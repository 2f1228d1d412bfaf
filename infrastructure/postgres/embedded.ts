import { existsSync, mkdirSync } from 'node:fs';
import { dataPath } from '../environment';
import { withFileLock } from '../file-lock';
import { secret } from '../secrets';
import { createCluster, LOOPBACK, runningPort, startCluster, stopCluster, SUPERUSER } from './cluster';
import { announcePresence, type Presence } from './presence';

export interface DatabaseServer {
  url: string;
  release(): Promise<void>;
}

async function attach(port: number): Promise<{ url: string; presence: Presence }> {
  const url = `postgres://${SUPERUSER}:${secret('database-password')}@${LOOPBACK}:${port}/postgres`;
  return { url, presence: await announcePresence(url) };
}

/**
 * The data folder's own PostgreSQL. The shop and its commands share one server:
 * whichever comes first starts it, and whichever leaves last stops it.
 */
export async function acquireEmbeddedServer(): Promise<DatabaseServer> {
  const folder = dataPath('postgres');
  mkdirSync(dataPath(), { recursive: true, mode: 0o700 });

  const { url, presence } = await withFileLock(folder, async () => {
    if (!existsSync(folder)) await createCluster(folder, secret('database-password'));
    const port = runningPort(folder);
    // After a crash the recorded process id may be another program's, so only connecting proves that the server is up.
    const running = port ? await attach(port).catch(() => undefined) : undefined;
    return running ?? attach(await startCluster(folder));
  });

  const release = (): Promise<void> =>
    withFileLock(folder, async () => {
      const { othersRemain } = await presence.leave();
      if (!othersRemain && runningPort(folder)) await stopCluster(folder);
    });
  return { url, release };
}
