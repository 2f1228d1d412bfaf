import type { z } from 'zod';
import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { parse } from '@/domain/shared/parse';
import { fail, ok, type Result } from '@/domain/shared/result';

/** Reads a request's body. Returns undefined as soon as the body is longer than the limit. */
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

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((inner) => isDeeperThan(levels - 1, inner));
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
  return isDeeperThan(limits.jsonDepth, data)
    ? fail('invalid', `The body is nested more than ${limits.jsonDepth} deep.`)
    : parse(schema, data);
}

/** Reads the field named `file` from a multipart form. */
export async function readFile(request: Request): Promise<Result<File>> {
  const envelopeBytes = 16 * 1024;
  const body = await readBody(request, limits.uploadBytes + envelopeBytes);
  if (!body) return fail('too-large', UPLOAD_TOO_LARGE, 'file');
  const form = await new Response(body, { headers: request.headers }).formData().catch(() => undefined);
  const file = form?.get('file');
  return file instanceof File
    ? ok(file)
    : fail('invalid', 'Send a multipart form with the picture as "file".', 'file');
}
