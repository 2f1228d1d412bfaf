import type { IncomingMessage, ServerResponse } from 'node:http';
import { BUSY_RETRY_SECONDS, isBusy } from '@/domain/shared/busy';
import type { Result } from '@/domain/shared/result';
import { refuseCrossSite } from '@/infrastructure/http/cross-site';
import { currentAudience, withAudience } from '@/infrastructure/http/current-audience';
import { faultProblem, httpProblem, PROBLEM_TYPE, type HttpProblem } from '@/infrastructure/http/problems';
import { errorTranslator } from '@/services/words/error-translator';
import { readApiLanguage } from './language';
import { API_PREFIX, type Exchange } from './route';
import { createRouter, type Match } from './router';
import { routes } from './routes';
import { NO_SUCH_ROUTE, runRoute } from './run-route';
import { sendFile } from './send-file';
import { sendJson } from './send-json';

const ALL_METHODS = ['DELETE', 'GET', 'PATCH', 'POST', 'PUT'];

/** Next redirects a path that has a backslash, a doubled slash or a slash at its end to the path without them. */
const UNTIDY_PATH = /^[^?]*(\\|\/\/|\/(\?|$))/;

const findRoutes = createRouter(routes);
const routeNames = new WeakMap<ServerResponse, string>();

/** The path of the route that a response is for, with its parameters left as names. It is undefined outside the API. */
export function apiRouteName(response: ServerResponse): string | undefined {
  return routeNames.get(response);
}

function sendProblem(exchange: Exchange, problem: HttpProblem): void {
  sendJson(exchange, problem.status, problem, PROBLEM_TYPE);
}

async function send(exchange: Exchange, result: Result<unknown>, status = 200): Promise<void> {
  if (!result.ok) sendProblem(exchange, httpProblem(result.problem, await errorTranslator()));
  else if (result.value instanceof File) await sendFile(exchange, result.value);
  else sendJson(exchange, status, result.value);
}

function allowHeader(methods: string[]): string {
  return [...methods, 'OPTIONS', ...(methods.includes('GET') ? ['HEAD'] : [])].sort().join(', ');
}

async function answer(exchange: Exchange, match: Match | undefined): Promise<void> {
  const { request, response } = exchange;
  // Node leaves the body out of the response to a HEAD.
  const method = request.method === 'HEAD' ? 'GET' : String(request.method);
  // A path that has no route takes every method, in order to say so.
  const methods = match?.routes.map((route) => route.method) ?? ALL_METHODS;
  if (!methods.includes(method)) {
    response.writeHead(method === 'OPTIONS' ? 204 : 405, { Allow: allowHeader(methods) }).end();
    return;
  }

  const route = match?.routes.find((each) => each.method === method);
  const crossSite = refuseCrossSite(method, request.headers);
  if (crossSite || !match || !route) return send(exchange, crossSite ?? NO_SUCH_ROUTE);
  const language = await readApiLanguage(route, exchange.url);
  if (!language.ok) return send(exchange, language);

  const run = (): Promise<void> =>
    runRoute(route, exchange, match.params)
      .then((result) => send(exchange, result, route.status))
      .catch((error: unknown) => answerFault(exchange, error));
  return language.value ? withAudience({ ...currentAudience(), language: language.value }, run) : run();
}

async function answerFault(exchange: Exchange, error: unknown): Promise<void> {
  if (isBusy(error)) exchange.response.setHeader('Retry-After', BUSY_RETRY_SECONDS);
  // A client that goes away while it is sending a body is no fault of ours, and cannot be answered.
  if (error !== exchange.request.errored) sendProblem(exchange, faultProblem(error, await errorTranslator()));
}

/** Starts to answer a request if it is for the JSON API, and returns whether it is. */
export function answerApi(request: IncomingMessage, response: ServerResponse): boolean {
  const target = request.url ?? '';
  if (!target.includes(`${API_PREFIX}/`) || UNTIDY_PATH.test(target)) return false;
  const url = new URL(target, 'http://localhost');
  // Parsing resolves `..`, which may lead into the API or out of it.
  if (!url.pathname.startsWith(`${API_PREFIX}/`)) return false;

  const match = findRoutes(url.pathname.slice(API_PREFIX.length));
  routeNames.set(response, API_PREFIX + (match?.template ?? '/{unknown}'));
  const exchange = { request, response, url };
  answer(exchange, match)
    .catch((error: unknown) => answerFault(exchange, error))
    .catch(() => response.destroy());
  return true;
}
