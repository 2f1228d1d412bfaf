import ipaddr from 'ipaddr.js';
import { countAttempt, clearAttempts } from '@/db/repositories/accounts/rate-limits';
import { readableEmail } from '@/domain/shared/email';
import { message } from '@/domain/shared/phrase';
import { fail, type Failure } from '@/domain/shared/result';
import { rateLimitsAreOn } from '@/infrastructure/environment';

/** Attempts allowed in a window. A person is usually an e-mail address. */
interface Allowance {
  minutes: number;
  perClient: number;
  perPersonAtClient?: number;
  perPerson?: number;
}

/** docs/operator/security.md lists these. */
const allowances = {
  /** One client uses up only a tenth of a person's allowance, so it cannot lock them out. */
  password: { minutes: 15, perPersonAtClient: 10, perPerson: 100, perClient: 100 },
  /** Only someone who has passed the first step can use this up, and a reset link does not clear it. */
  secondFactor: { minutes: 30, perPerson: 10, perClient: 100 },
  register: { minutes: 60, perPerson: 5, perClient: 20 },
  comment: { minutes: 10, perPerson: 5, perClient: 20 },
  rating: { minutes: 10, perPerson: 20, perClient: 60 },
  code: { minutes: 10, perPerson: 15, perClient: 40 },
  question: { minutes: 60, perPerson: 10, perClient: 30 },
  post: { minutes: 10, perPerson: 30, perClient: 100 },
  /** Incoming mail has no IP address, so its sender counts as the client. */
  acknowledgement: { minutes: 60, perPerson: 3, perClient: 3 },
  reset: { minutes: 60, perPerson: 5, perClient: 20 },
  /** Anyone can type any address, so a limit for each person would let a stranger stop their orders. */
  checkout: { minutes: 10, perClient: 300 },
  withdrawal: { minutes: 60, perPersonAtClient: 10, perPerson: 50, perClient: 30 },
  upload: { minutes: 60, perClient: 200 },
} satisfies Record<string, Allowance>;

type Activity = keyof typeof allowances;

/** One IPv6 subscriber has a whole /64 network, and could otherwise use a new address for each attempt. */
function networkOf(ip: string): string {
  if (!ipaddr.isValid(ip)) return ip;
  const parsed = ipaddr.process(ip);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}

const personKey = (activity: Activity, person: string): string =>
  `${activity} email ${readableEmail(person)}`;

/** Counts an attempt, and refuses it if there have been too many. Addresses count alike with or without an account. */
export async function limitRate(activity: Activity, email: string, ip: string): Promise<Failure | undefined> {
  if (!rateLimitsAreOn()) return undefined;
  const { minutes, perClient, perPersonAtClient, perPerson }: Allowance = allowances[activity];
  const network = networkOf(ip);
  const isOver = async (limit: number | undefined, key: string, part?: string): Promise<boolean> =>
    limit !== undefined && (await countAttempt(key, minutes, part)) > limit;
  // The order matters: an attempt that is refused for its client is not counted against the person.
  const exceeded =
    (await isOver(perClient, `${activity} client ${network}`)) ||
    (await isOver(perPersonAtClient, personKey(activity, email), network)) ||
    (await isOver(perPerson, personKey(activity, email)));
  return exceeded ? fail('rate-limited', message('account.tooManyAttempts', { minutes })) : undefined;
}

/** Clears the count of a person's wrong passwords from one IP address, or from all of them if none is given. */
export function clearPasswordAttempts(email: string, ip?: string): Promise<void> {
  return clearAttempts(personKey('password', email), ip === undefined ? undefined : networkOf(ip));
}

export function clearCodeAttempts(email: string): Promise<void> {
  return clearAttempts(personKey('secondFactor', email));
}
