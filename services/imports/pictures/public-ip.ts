import { lookup as lookUp } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

export type IpCheck = (ip: string) => boolean;

/**
 * False for loopback, private, link-local, reserved and tunnelled IP addresses, and for text that is not an IP
 * address.
 */
export function isPublicIp(ip: string): boolean {
  return (
    ipaddr.isValid(ip) &&
    ipaddr.process(ip).range() === 'unicast' &&
    !/^::[\da-f.:]*$/i.test(ipaddr.process(ip).toString())
  );
}

export class RefusedUrlError extends Error {
  constructor() {
    super('It is on a private address');
  }
}

/**
 * Checks the same IP addresses that the connection will use, so a host name cannot be public when checked and
 * private when used.
 */
export function checkedLookup(allows: IpCheck, resolve = lookUp): LookupFunction {
  return (hostname, options, done) =>
    resolve(hostname, { ...options, all: true }, (error, addresses) => {
      const [first] = addresses ?? [];
      if (error || !first) done(error ?? new RefusedUrlError(), '');
      else if (!addresses.every(({ address }) => allows(address))) done(new RefusedUrlError(), '');
      else done(null, options.all ? addresses : first.address, first.family);
    });
}

/**
 * Throws if a URL must not be requested. A host that is an IP address never reaches the DNS lookup, so it is checked
 * here.
 */
export function checkUrl({ protocol, hostname, username }: URL, allows: IpCheck): void {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (!/^https?:$/.test(protocol) || username || (ipaddr.isValid(host) && !allows(host)))
    throw new RefusedUrlError();
}
