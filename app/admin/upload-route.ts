import { Readable } from 'node:stream';
import type { ReadableStream } from 'node:stream/web';
import { unstable_rethrow } from 'next/navigation';
import type { NextRequest } from 'next/server';
import { getTranslator } from '@/app/translator';
import type { Result } from '@/domain/shared/result';
import { refuseCrossSite } from '@/infrastructure/http/cross-site';
import { faultProblem, httpProblem, PROBLEM_TYPE, type HttpProblem } from '@/infrastructure/http/problems';
import { readFile } from '@/services/uploads/read-file';

const NO_STORE = { 'Cache-Control': 'no-store' };

function problemResponse(problem: HttpProblem): Response {
  return Response.json(problem, {
    status: problem.status,
    headers: { ...NO_STORE, 'Content-Type': PROBLEM_TYPE },
  });
}

export function uploadedFile({ body, headers }: Request): Promise<Result<File>> {
  const stream = body ? Readable.fromWeb(body as ReadableStream) : Readable.from([]);
  return readFile(Object.assign(stream, { headers: Object.fromEntries(headers) }));
}

/** Makes the handler of a route that the admin's scripts send a file to. It answers as the JSON API does. */
export function uploadRoute(
  handle: (request: NextRequest) => Promise<Result<unknown>>,
): (request: NextRequest) => Promise<Response> {
  return async (request) => {
    try {
      const result =
        refuseCrossSite(request.method, Object.fromEntries(request.headers)) ?? (await handle(request));
      return result.ok
        ? Response.json(result.value, { status: 201, headers: NO_STORE })
        : problemResponse(httpProblem(result.problem, await getTranslator()));
    } catch (error) {
      unstable_rethrow(error);
      return problemResponse(faultProblem(error));
    }
  };
}
