import ipaddr from 'ipaddr.js';
import { findUser } from '@/db/repositories/accounts/users';
import type { Failure } from '@/domain/shared/result';
import { refuseBanned } from '../accounts/bans';
import { limitRate } from '../accounts/rate-limit';

interface Buyer {
  /** The address and name that were typed at checkout, which need not be the account's. */
  email: string;
  name?: string;
  userId?: number;
  ip?: string;
}

/**
 * A request from this machine is the owner's own script, or comes through a proxy that is not in `TRUSTED_PROXIES`.
 * Counting those as one client would stop every shopper at once, so each e-mail address counts as a client instead.
 */
function clientOf(ip: string, email: string): string {
  return ipaddr.isValid(ip) && ipaddr.process(ip).range() !== 'loopback' ? ip : email;
}

/** Refuses an order from someone who is banned, or from a client that has tried far too many. */
export async function guardCheckout({ email, name, userId, ip = '' }: Buyer): Promise<Failure | undefined> {
  const user = userId ? await findUser(userId) : undefined;
  return (await refuseBanned(ip, user, name, email)) ?? limitRate('checkout', email, clientOf(ip, email));
}
