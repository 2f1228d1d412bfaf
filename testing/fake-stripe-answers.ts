import { randomUUID } from 'node:crypto';

export type Answer = [status: number, body: object];

export const newId = (prefix: string) => `${prefix}_${randomUUID().replaceAll('-', '')}`;
export const now = () => Math.floor(Date.now() / 1000);

export const refusal = (message: string, status = 400, type = 'invalid_request_error'): Answer => [
  status,
  { error: { type, message } },
];

export const invalid = (code: string, message: string): Answer => [
  400,
  { error: { type: 'invalid_request_error', code, message } },
];

/** One page of a list, newest first. */
export function listOf(
  items: { id: string; payment_intent: string; created: number }[],
  filter: URLSearchParams,
): Answer {
  const limit = Number(filter.get('limit') ?? 10);
  if (limit < 1 || limit > 100) return refusal('The limit must be from 1 to 100');
  const matching = items
    .filter(({ payment_intent }) => payment_intent === (filter.get('payment_intent') ?? payment_intent))
    .filter(({ created }) => created >= Number(filter.get('created[gte]')))
    .toReversed();
  const rest = matching.slice(matching.findIndex(({ id }) => id === filter.get('starting_after')) + 1);
  return [200, { object: 'list', data: rest.slice(0, limit), has_more: rest.length > limit }];
}

const RESOURCES = {
  checkout: 'checkout_session',
  payment_intents: 'payment_intent',
  refunds: 'charge',
  disputes: 'dispute',
};

/** Stripe checks a restricted key before it reads the request. Writing needs reading, and so does expanding an object. */
export function missingPermission(method: string, url: URL, denied: string[]): Answer | undefined {
  const resource = RESOURCES[url.pathname.split('/')[2] as keyof typeof RESOURCES];
  const missing = [
    ...(method === 'POST' ? [`rak_${resource}_write`] : []),
    `rak_${resource}_read`,
    ...url.searchParams.getAll('expand[0]').map((field) => `rak_${field}_read`),
  ].find((permission) => denied.includes(permission));
  return missing ? refusal(`The key 'rk_***back' on account 'acct_1' lacks '${missing}'.`, 403) : undefined;
}

/** From https://docs.stripe.com/currencies. HUF and TWD need whole units only for payouts, so they are not here. */
export function refuseAmount(amount: number, currency: string): Answer | undefined {
  if (!Number.isInteger(amount)) return refusal('Invalid integer');
  if (['isk', 'ugx'].includes(currency) && amount % 100 !== 0)
    return refusal('The amount must be evenly divisible by 100');
  if (['bhd', 'jod', 'kwd', 'omr', 'tnd'].includes(currency) && amount % 10 !== 0)
    return refusal('The amount must be evenly divisible by 10');
  return undefined;
}
