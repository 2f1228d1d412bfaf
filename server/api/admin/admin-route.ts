import { z } from 'zod';
import { transactAll, type Database } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import type { Permission } from '@/domain/access/permissions';
import { fail, type Failure, type Result } from '@/domain/shared/result';
import { runOnce } from '@/services/integrations/run-once';
import { route, type Exchange, type Route } from '../route';
import { NO_SUCH_ROUTE } from '../run-route';
import { etagOf, refuseStale } from './etags';
import { fingerprint } from './fingerprint';
import { keyWith } from './key-access';
import { refuseUnstorable } from './refuse-unstorable';

export const ADMIN_PREFIX = '/admin';

export interface AdminInput<Params = unknown, Query = unknown, Value = unknown> extends Exchange {
  caller: Actor;
  params: Params;
  query: Query;
  body: Value;
  /** Checks `If-Match`, if it was sent, against what a GET would answer now. */
  refuseStale(current: unknown): Failure | undefined;
}

type Described<Params, Query, Value, Answer extends z.ZodType> = Omit<
  Route<Actor, Params, Query, unknown, Value, Answer>,
  'access' | 'headers' | 'handle'
>;

export interface AdminRoute<Params, Query, Value, Answer extends z.ZodType> extends Described<
  Params,
  Query,
  Value,
  Answer
> {
  /** Under /api/v1/admin. */
  path: string;
  tag: string;
  /** Of several, any one is enough. */
  scope: Permission | Permission[];
  /**
   * Lets a write take `If-Match`. The function takes the lock that the write takes, and then gives what a GET would
   * answer. When the header is sent, it and the handler run as one transaction, which may be run twice. A handler that
   * also acts outside the database says 'checked-by-handler', and calls `refuseStale` under its own lock.
   */
  current?:
    | ((input: AdminInput<Params, Query, Value>, tx: Database) => Promise<Result<unknown>>)
    | 'checked-by-handler';
  /** For a POST whose answer shows a person's details: the records that erasure finds the stored answer by. */
  about?(answer: z.input<Answer>): `${'order' | 'customer' | 'ticket'}:${string}`[];
  handle(input: AdminInput<Params, Query, Value>): Promise<Result<z.input<Answer>>>;
}

const idempotencyKey = z
  .string()
  .max(255, 'Use at most 255 characters.')
  .optional()
  .describe('Sending the request again with the same key gives the first answer, and does nothing more');

const ifMatch = z
  .string()
  .optional()
  .describe('The ETag that was read. The answer is 412 if it has changed since');

/** Defines a route of the admin API, which gains its key check, `Idempotency-Key`, `ETag` and `If-Match` here. */
export function adminRoute<Params, Query, Value, Answer extends z.ZodType>({
  scope,
  current,
  about,
  handle,
  ...described
}: AdminRoute<Params, Query, Value, Answer>): Route {
  const { method, path } = described;
  type Input = AdminInput<Params, Query, Value>;

  async function handleIfMatch(input: Input): Promise<Result<z.input<Answer>>> {
    if (
      method === 'GET' ||
      current === 'checked-by-handler' ||
      input.request.headers['if-match'] === undefined
    )
      return handle(input);
    if (!current) return fail('invalid', 'This route cannot be made conditional.', 'If-Match');
    return transactAll(async (tx) => {
      const found = await current(input, tx);
      if (!found.ok && found.problem.code !== 'not-found') return found;
      return input.refuseStale(found.ok ? found.value : undefined) ?? handle(input);
    });
  }

  async function handleOnce(input: Input): Promise<Result<z.input<Answer>>> {
    const { request, response, caller, params, query, body } = input;
    const token = request.headers['idempotency-key'];
    if (method !== 'POST' || !token || !caller.keyId) return handleIfMatch(input);
    const requestHash = await fingerprint({ path, params, query, body });
    return runOnce({ keyId: caller.keyId, token: String(token), requestHash }, () => handleIfMatch(input), {
      about,
      onReplay: () => response.setHeader('Idempotent-Replayed', 'true'),
    });
  }

  return route({
    ...described,
    path: ADMIN_PREFIX + path,
    access: keyWith([scope].flat()),
    headers: z.object({
      ...(method === 'POST' && { 'Idempotency-Key': idempotencyKey }),
      ...(current && { 'If-Match': ifMatch }),
    }),
    async handle(input) {
      if (refuseUnstorable(input.params)) return NO_SUCH_ROUTE;
      const result =
        refuseUnstorable(input.query) ??
        refuseUnstorable(input.body) ??
        (await handleOnce({
          ...input,
          refuseStale: (now) => refuseStale(input.request.headers['if-match'], now),
        }));
      if (result.ok && method !== 'DELETE' && !(result.value instanceof File))
        input.response.setHeader('ETag', etagOf(result.value));
      return result;
    },
  });
}
