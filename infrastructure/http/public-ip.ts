import type { LookupAddress, LookupAllOptions } from 'node:dns';
import { lookup } from 'node:dns/promises';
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

/**
 * The check for one URL, when the operator has made exceptions. An exception is an IP address, a range such as
 * 10.0.0.0/8, or the URL's host, with or without its port.
 */
export function ipCheckFor({ host, hostname }: URL, exceptions: string[]): IpCheck {
  if (exceptions.includes(host) || exceptions.includes(hostname)) return () => true;
  const ranges = exceptions
    .map((text) => (ipaddr.isValid(text) ? `${text}/${text.includes(':') ? 128 : 32}` : text))
    .filter((text) => ipaddr.isValidCIDR(text))
    .map((text) => ipaddr.parseCIDR(text));
  const isExcepted = (ip: ipaddr.IPv4 | ipaddr.IPv6): boolean =>
    ranges.some((range) => range[0].kind() === ip.kind() && ip.match(range));
  return (ip) => isPublicIp(ip) || (ipaddr.isValid(ip) && isExcepted(ipaddr.process(ip)));
}

/** Whether `ipCheckFor` can make sense of an exception. */
export function isException(text: string): boolean {
  return (
    ipaddr.isValid(text) || ipaddr.isValidCIDR(text) || /^([\w.-]+|\[[\da-f:]+\])(:\d{1,5})?$/.test(text)
  );
}

const lookups = new Map<string, Promise<LookupAddress[]>>();

/** Node has only a few threads for looking names up. Requests share a lookup, so that one stuck name holds only one. */
function lookUp(
  hostname: string,
  options: LookupAllOptions,
  done: (error: Error | null, addresses?: LookupAddress[]) => void,
): void {
  const key = [hostname, options.family, options.hints].join();
  const found = lookups.get(key) ?? lookup(hostname, options).finally(() => lookups.delete(key));
  lookups.set(key, found);
  found.then((addresses) => done(null, addresses), done);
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
    resolve(hostname, { ...options, all: true }, (error, addresses = []) => {
      const [first] = addresses;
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
