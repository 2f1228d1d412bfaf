import { unstable_rethrow } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { fail, type Problem, type ProblemCode, type Result } from '@/domain/shared/result';
import { siteUrl } from '@/infrastructure/environment';

const statuses: Record<ProblemCode, number> = {
  forbidden: 403,
  'not-found': 404,
  'out-of-stock': 409,
  'basket-empty': 409,
  'basket-changed': 409,
  'total-changed': 409,
  conflict: 409,
  'too-large': 413,
  invalid: 422,
  'idempotency-key-reused': 422,
  'rate-limited': 429,
  unavailable: 503,
};

const NO_STORE = { 'Cache-Control': 'no-store' };

export function problemResponse(problem: Problem, status = statuses[problem.code]): Response {
  return Response.json(
    { status, ...problem },
    { status, headers: { ...NO_STORE, 'Content-Type': 'application/problem+json' } },
  );
}

/** Browsers send an Origin header. A request without one is from a script, which cannot have a victim's cookies. */
function isCrossSite({ method, headers }: NextRequest): boolean {
  const origin = headers.get('origin');
  if (method === 'GET' || method === 'HEAD' || origin === null) return false;
  return (
    origin !== siteUrl().origin && (!URL.canParse(origin) || new URL(origin).host !== headers.get('host'))
  );
}

type Handler<Params> = (request: NextRequest, context: { params: Promise<Params> }) => Promise<Response>;

/** Makes a route handler from a function that returns a `Result`, so that every refusal and fault has one shape. */
export function endpoint<Params>(
  handle: (request: NextRequest, params: Params) => Promise<Result<unknown>>,
  status = 200,
): Handler<Params> {
  return async (request, { params }) => {
    try {
      const result = isCrossSite(request)
        ? fail('forbidden', 'Requests from other sites are refused.')
        : await handle(request, await params);
      return result.ok
        ? Response.json(result.value, { status, headers: NO_STORE })
        : problemResponse(result.problem);
    } catch (error) {
      unstable_rethrow(error);
      console.error(error);
      return problemResponse(
        { code: 'unavailable', detail: 'Something went wrong at our end. Please try again.' },
        500,
      );
    }
  };
}
