import { z } from 'zod';
import { parse } from '@/domain/shared/parse';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Exchange, Route } from './route';

export const NO_SUCH_ROUTE = fail('not-found', message('requests.noSuchRoute'));

function isList(schema: z.core.$ZodType): boolean {
  return schema instanceof z.ZodOptional ? isList(schema.unwrap()) : schema instanceof z.ZodArray;
}

/** Parses the values that a schema names, and reports the first that is wrong. */
function readFields(schema: Route['query'], valuesOf: (name: string) => string[]): Result<unknown> {
  if (!schema) return ok(undefined);
  const given: Record<string, unknown> = {};
  for (const [name, field] of Object.entries(schema.shape)) {
    const values = valuesOf(name);
    given[name] = isList(field) ? values : values[0] || undefined;
  }
  const parsed = parse(schema, given);
  return parsed.ok ? parsed : fail('invalid', parsed.problem.detail, parsed.problem.field);
}

/** Checks who is asking, parses each part of the request, and calls the route's handler. */
export async function runRoute(
  route: Route,
  exchange: Exchange,
  pathValues: Record<string, string>,
): Promise<Result<unknown>> {
  const { request, url } = exchange;
  const caller = await route.access.identify(exchange);
  if (!caller.ok) return caller;
  const refusal = await route.guard?.(caller.value);
  if (refusal) return refusal;

  const params = route.params?.safeParse(pathValues);
  if (params?.error) return NO_SUCH_ROUTE;
  const query = readFields(route.query, (name) => url.searchParams.getAll(name));
  if (!query.ok) return query;
  const headers = readFields(route.headers, (name) => [request.headers[name.toLowerCase()] ?? []].flat());
  if (!headers.ok) return headers;
  const body = route.body ? await route.body.read(request) : ok(undefined);
  if (!body.ok) return body;

  return route.handle({
    ...exchange,
    caller: caller.value,
    params: params?.data,
    query: query.value,
    headers: headers.value,
    body: body.value,
  });
}
