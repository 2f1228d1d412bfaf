import { rememberShopper } from '@/app/shopper';
import { limits } from '@/domain/limits';
import { UPLOAD_TOO_LARGE } from '@/domain/options/kinds/upload';
import { fail } from '@/domain/result';
import { saveUpload } from '@/services/uploads/save-upload';
import { endpoint } from '../endpoint';
import { readBody } from '../read-body';

const ENVELOPE_BYTES = 16 * 1024;

export const POST = endpoint(async (request) => {
  const body = await readBody(request, limits.uploadBytes + ENVELOPE_BYTES);
  if (!body) return fail('too-large', UPLOAD_TOO_LARGE, 'file');
  const form = await new Response(body, { headers: request.headers }).formData().catch(() => undefined);
  const file = form?.get('file');
  if (!(file instanceof File))
    return fail('invalid', 'Send a multipart form with the picture as "file".', 'file');
  return saveUpload(await rememberShopper(), file);
}, 201);
