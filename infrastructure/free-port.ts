import { once } from 'node:events';
import { createServer, type AddressInfo } from 'node:net';

/** Proves that a port can be listened on, and gives it back. Port 0 finds one that can. */
export async function probePort(port: number, host: string): Promise<number> {
  const server = createServer().listen(port, host);
  await once(server, 'listening');
  const found = (server.address() as AddressInfo).port;
  await once(server.close(), 'close');
  return found;
}
