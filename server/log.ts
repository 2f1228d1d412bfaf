import { AsyncLocalStorage } from 'node:async_hooks';
import { randomUUID } from 'node:crypto';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { format } from 'node:util';
import pino, { type Logger } from 'pino';
import { logLevel } from '@/infrastructure/environment';

const requestIds = new AsyncLocalStorage<string>();

/** Drizzle's and the driver's errors can quote personal data, so only the innermost cause's message and stack are logged. */
export function describeError(error: Error): {
  type: string;
  code?: unknown;
  message: string;
  stack: string[];
} {
  if (error.cause instanceof Error) return describeError(error.cause);
  return {
    type: error.name,
    code: (error as NodeJS.ErrnoException).code,
    message: error.message.replace(/\nparams:[^]*/, ''),
    stack: (error.stack ?? '').split('\n').flatMap((line) => /^\s+at (.*)/.exec(line)?.[1] ?? []),
  };
}

/** A URL without its secrets. Tokens appear in query strings, and in the path of a shared order. */
export function loggedPath(url: string): string {
  return (url.split('?', 1)[0] ?? '').replace(/[\w-]{43,}/g, '…').slice(0, 300);
}

export function createLog(): Logger {
  return pino({
    level: logLevel(),
    timestamp: pino.stdTimeFunctions.isoTime,
    formatters: { level: (level) => ({ level }) },
    mixin: () => ({ requestId: requestIds.getStore() }),
  });
}

/** Next and the other libraries report through the console, so its output is redirected to the log. */
export function captureConsole(log: Logger): void {
  for (const level of ['error', 'warn'] as const) {
    console[level] = (...parts: unknown[]) => {
      const error = parts.find((part) => part instanceof Error);
      const described = error && describeError(error);
      log[level]({ error: described }, described?.message ?? format(...parts));
    };
  }
}

/**
 * Makes a function that gives a request an id, which goes in its response and in every line that is logged while it is
 * handled. `onAnswered` is told how each request ended.
 */
export function createTracer(
  log: Logger,
  onAnswered?: (url: string, response: ServerResponse, ms: number) => void,
): (request: IncomingMessage, response: ServerResponse, handle: () => void) => void {
  const logsEveryRequest = log.isLevelEnabled('info');
  return ({ method, url = '' }, response, handle) => {
    const requestId = randomUUID();
    const start = performance.now();
    response.setHeader('X-Request-Id', requestId);
    response.on('finish', () => {
      const { statusCode: status } = response;
      const ms = performance.now() - start;
      onAnswered?.(url, response, ms);
      if (status < 500 && !logsEveryRequest) return;
      const line = { requestId, method, path: loggedPath(url), status, ms: Math.round(ms) };
      log[status < 500 ? 'info' : 'error'](line, 'Answered');
    });
    requestIds.run(requestId, handle);
  };
}
