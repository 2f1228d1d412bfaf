import type { IncomingMessage } from 'node:http';
import proxyAddress from 'proxy-addr';
import { CLIENT_IP_HEADER, trustedProxies } from '@/infrastructure/environment';
import { PlainError } from '@/infrastructure/plain-error';

/** Makes a function that puts the client's IP address in a request header, since Next does not expose the socket. */
export function createIpRecorder(): (request: IncomingMessage) => void {
  try {
    const isTrusted = proxyAddress.compile(trustedProxies());
    return (request) => {
      request.headers[CLIENT_IP_HEADER] = proxyAddress(request, isTrusted) ?? '';
    };
  } catch {
    throw new PlainError('TRUSTED_PROXIES must list addresses or ranges, such as 127.0.0.1,10.0.0.0/8.');
  }
}
