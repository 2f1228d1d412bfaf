import { once } from 'node:events';
import type { Server } from 'node:http';
import { host, port } from '@/infrastructure/environment';
import { probePort } from '@/infrastructure/free-port';
import { PlainError } from '@/infrastructure/plain-error';

const GRACE_MS = 5_000;

function throwListenError(error: NodeJS.ErrnoException): never {
  if (error.code === 'EADDRINUSE')
    throw new PlainError(`Port ${port()} is in use, so stop what is using it or set PORT to another.`);
  throw error instanceof PlainError
    ? error
    : new PlainError(`Cannot listen on ${host()}:${port()} (${error.code}), so check HOST and PORT.`);
}

export async function checkPort(): Promise<void> {
  await probePort(port(), host()).catch(throwListenError);
}

export async function listen(server: Server): Promise<void> {
  await once(server.listen(port(), host()), 'listening').catch(throwListenError);
}

/** Stops accepting connections, and gives the requests in progress a few seconds to finish. */
export async function drain(server: Server): Promise<void> {
  const closed = once(server.close(), 'close');
  const sweep = setInterval(() => server.closeIdleConnections(), 50);
  await Promise.race([closed, new Promise((resolve) => setTimeout(resolve, GRACE_MS))]);
  clearInterval(sweep);
}
