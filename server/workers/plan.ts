import { allowedConnections } from '@/db/connection-budget';
import { databaseConnections, workerCount } from '@/infrastructure/environment';
import { JOB_POOL_SIZE, QUEUE_POOL_SIZE } from '@/infrastructure/jobs/capacity';
import { machineLimits } from '@/infrastructure/machine';
import { PlainError } from '@/infrastructure/plain-error';

export interface Plan {
  /** How many processes serve requests. */
  workers: number;
  /** How many connections each may use for them. */
  poolSize: number;
}

interface Resources {
  cores: number;
  memoryMb: number;
  connections: number;
}

/** Memory is kept back for the database, an import and the system. */
const MEMORY_MB = { keptBack: 1_000, worker: 400 };
const POOL_SIZE = { least: 4, most: 10 };
const MOST_UNLESS_ASKED = 8;

/** Connections that are left for commands, and for an operator's own. */
const SPARE_CONNECTIONS = { embedded: 15, external: 3 };
const ENOUGH_FOR_TWO_WORKERS = 20;

/** This instance's share of what the server allows. An external server may have other instances to serve. */
export function shareOfConnections(allowed: number, server: 'embedded' | 'external'): number {
  const usable = allowed - SPARE_CONNECTIONS[server];
  if (server === 'embedded') return usable;
  return Math.min(usable, Math.max(ENOUGH_FOR_TWO_WORKERS, Math.floor(allowed / 3)));
}

export function planWorkers({ cores, memoryMb, connections }: Resources, asked?: number): Plan {
  const forWorkers = connections - JOB_POOL_SIZE - QUEUE_POOL_SIZE;
  // Each worker also keeps a connection on which it listens for changes.
  const mostByConnections = Math.max(1, Math.floor(forWorkers / (POOL_SIZE.least + 1)));
  if (asked && asked > mostByConnections)
    throw new PlainError(
      `${connections} database connections are too few for ${asked} workers, so lower WORKERS to ${mostByConnections} or raise DATABASE_CONNECTIONS.`,
    );
  const mostByMemory = Math.floor((memoryMb - MEMORY_MB.keptBack) / MEMORY_MB.worker);
  const workers =
    asked ?? Math.max(1, Math.min(Math.round(cores), mostByMemory, mostByConnections, MOST_UNLESS_ASKED));
  const poolSize = Math.floor(forWorkers / workers) - 1;
  return { workers, poolSize: Math.max(POOL_SIZE.least, Math.min(POOL_SIZE.most, poolSize)) };
}

export async function planForThisMachine({ dev }: { dev: boolean }): Promise<Plan> {
  const server = process.env.DATABASE_URL ? 'external' : 'embedded';
  const connections = databaseConnections() ?? shareOfConnections(await allowedConnections(), server);
  // Next compiles in the process that serves, and only one may do so in a folder.
  return planWorkers({ ...machineLimits(), connections }, dev ? 1 : workerCount());
}
