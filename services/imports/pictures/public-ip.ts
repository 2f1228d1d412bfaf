import { lookup as lookUp } from 'node:dns';
import type { LookupFunction } from 'node:net';
import ipaddr from 'ipaddr.js';

export type AddressCheck = (address: string) => boolean;

/** False for loopback, private, link-local, reserved and tunnelled addresses, and for what is no address at all. */
export function isPublicAddress(address: string): boolean {
  return (
    ipaddr.isValid(address) &&
    ipaddr.process(address).range() === 'unicast' &&
    !/^::[\da-f.:]*$/i.test(ipaddr.process(address).toString())
  );
}

export class RefusedAddress extends Error {
  constructor() {
    super('It is on a private address');
  }
}

/** Checks the very addresses that the connection will use, so that a name cannot be public when checked and private when used. */
export function checkedLookup(allows: AddressCheck, resolve = lookUp): LookupFunction {
  return (hostname, options, done) =>
    resolve(hostname, { ...options, all: true }, (error, addresses) => {
      const [first] = addresses ?? [];
      if (error || !first) done(error ?? new RefusedAddress(), '');
      else if (!addresses.every(({ address }) => allows(address))) done(new RefusedAddress(), '');
      else done(null, options.all ? addresses : first.address, first.family);
    });
}

/** Throws for an address that must not be asked for. A host given as a number is never looked up, so it is checked here. */
export function checkUrl({ protocol, hostname, username }: URL, allows: AddressCheck): void {
  const host = hostname.replace(/^\[|\]$/g, '');
  if (!/^https?:$/.test(protocol) || username || (ipaddr.isValid(host) && !allows(host)))
    throw new RefusedAddress();
}
