import type { IncomingMessage, ServerResponse } from 'node:http';
import type { z } from 'zod';
import type { Failure, Result } from '@/domain/shared/result';

export const API_PREFIX = '/api/v1';

export interface Exchange {
  request: IncomingMessage;
  /** For setting headers. The router writes the status and the body. */
  response: ServerResponse;
  url: URL;
}

/** A way to tell who is asking, which may refuse them. */
export interface Access<Caller> {
  identify(exchange: Exchange): Promise<Result<Caller>>;
  /** How OpenAPI describes the secret that must be sent, if there is one. */
  security?: { name: string; scheme: object; /** Any one of them is enough. */ scopes?: string[] };
}

/** A kind of request body: how it is read, and how OpenAPI describes it. */
export interface Body<Value> {
  mediaType: string;
  schema: z.ZodType;
  isOptional?: boolean;
  read(request: IncomingMessage): Promise<Result<Value>>;
}

export type Fields<Value> = z.ZodType<Value> & Pick<z.ZodObject, 'shape'>;

/** The one definition of a route, from which it is both served and described. Its checks run in the order listed here. */
export interface Route<
  Caller = unknown,
  Params = unknown,
  Query = unknown,
  Headers = unknown,
  Value = unknown,
  Answer extends z.ZodType = z.ZodType,
> {
  method: 'GET' | 'POST' | 'PUT' | 'PATCH' | 'DELETE';
  /** Under /api/v1. `{id}` stands for one segment, and `{...path}` for all that remain. */
  path: string;
  summary: string;
  /** What the summary leaves unsaid, in plain sentences. */
  description?: string;
  /** The heading that it is listed under. */
  tag?: string;
  access: Access<Caller>;
  /** A refusal that does not depend on the input, such as a rate limit. */
  guard?(caller: Caller): Promise<Failure | undefined>;
  /** A path whose parameters do not fit is not found. */
  params?: Fields<Params>;
  /** An empty parameter counts as absent. A repeated one gives its first value, unless its schema is an array. */
  query?: Fields<Query>;
  headers?: Fields<Headers>;
  body?: Body<Value>;
  /** It is sent as JSON, unless it is a `fileAnswer`. */
  answer: Answer;
  /** The status of a success, if it is not 200. */
  status?: number;
  handle(
    input: Exchange & { caller: Caller; params: Params; query: Query; headers: Headers; body: Value },
  ): Promise<Result<z.input<Answer>>>;
}

/** Gives a route's handler the types of its schemas, and checks the type of what it returns against `answer`. */
export function route<Caller, Params, Query, Headers, Value, Answer extends z.ZodType>(
  definition: Route<Caller, Params, Query, Headers, Value, Answer>,
): Route {
  return definition;
}

/** A route's path as OpenAPI writes it. */
export function templateOf({ path }: Pick<Route, 'path'>): string {
  return path.replace('{...', '{');
}
