import type { z } from 'zod';
import { limits } from '@/domain/limits';
import { parse } from '@/domain/parse';
import { fail, type Result } from '@/domain/result';

/** A request's body, or nothing as soon as it proves longer than the limit. */
export async function readBody(request: Request, maxBytes: number): Promise<Buffer<ArrayBuffer> | undefined> {
  if (Number(request.headers.get('content-length')) > maxBytes) return undefined;
  const reader = request.body?.getReader();
  const chunks: Uint8Array[] = [];
  let size = 0;
  for (let part = await reader?.read(); part?.value; part = await reader?.read()) {
    size += part.value.length;
    if (size > maxBytes) return undefined;
    chunks.push(part.value);
  }
  return Buffer.concat(chunks);
}

export async function readJson<T>(request: Request, schema: z.ZodType<T>): Promise<Result<T>> {
  const body = await readBody(request, limits.jsonBodyBytes);
  if (!body) return fail('too-large', `The body is larger than ${limits.jsonBodyBytes / 1024} KB.`);
  let data: unknown;
  try {
    data = JSON.parse(new TextDecoder().decode(body));
  } catch {
    return fail('invalid', 'The body is not JSON.');
  }
  return parse(schema, data);
}
