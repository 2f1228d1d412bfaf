import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { readBody, type BodyStream } from '@/infrastructure/http/read-body';

const ENVELOPE_BYTES = 16 * 1024;

/** Reads the field named `file` from a multipart form. */
export async function readFile(request: BodyStream): Promise<Result<File>> {
  const body = await readBody(request, limits.uploadBytes + ENVELOPE_BYTES);
  if (!body) return fail('too-large', UPLOAD_TOO_LARGE, 'file');
  const headers = { 'Content-Type': request.headers['content-type'] ?? '' };
  const form = await new Response(body, { headers }).formData().catch(() => undefined);
  const file = form?.get('file');
  return file instanceof File ? ok(file) : fail('invalid', message('uploads.noFile'), 'file');
}
