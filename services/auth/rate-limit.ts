import { countAttempt, forgetAttempts } from '@/db/repositories/accounts/rate-limits';
import { fail, type Failure } from '@/domain/result';
import { rateLimitsAreOn } from '../settings';

/** Attempts allowed in a window, for one person (usually an e-mail address) and from one client. docs/accounts.md lists them. */
const allowances = {
  password: { minutes: 15, perPerson: 10, perClient: 100 },
  register: { minutes: 60, perPerson: 5, perClient: 20 },
  comment: { minutes: 10, perPerson: 5, perClient: 20 },
  rating: { minutes: 10, perPerson: 20, perClient: 60 },
  code: { minutes: 10, perPerson: 15, perClient: 40 },
  question: { minutes: 60, perPerson: 10, perClient: 30 },
  post: { minutes: 10, perPerson: 30, perClient: 100 },
  /** Mail has no client but its sender. */
  acknowledgement: { minutes: 60, perPerson: 3, perClient: 3 },
  reset: { minutes: 60, perPerson: 5, perClient: 20 },
};

type Activity = keyof typeof allowances;

/** Counts an attempt, and refuses it if there have been too many. Addresses count alike with or without an account. */
export async function limitRate(
  activity: Activity,
  email: string,
  client: string,
): Promise<Failure | undefined> {
  if (!rateLimitsAreOn()) return undefined;
  const { minutes, perPerson, perClient } = allowances[activity];
  const exceeded =
    (await countAttempt(`${activity} client ${client}`, minutes)) > perClient ||
    (await countAttempt(`${activity} email ${email}`, minutes)) > perPerson;
  return exceeded
    ? fail('rate-limited', `There have been too many attempts. Please try again in ${minutes} minutes.`)
    : undefined;
}

export function forgiveWrongPasswords(email: string): Promise<void> {
  return forgetAttempts(`password email ${email}`);
}
