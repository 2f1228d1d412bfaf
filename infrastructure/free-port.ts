import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Checks that a port is free, and returns its number. Port 0 finds any free port. */
export async function probePort(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return found;
}
