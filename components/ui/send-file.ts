import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Problem, type Result } from '@/domain/shared/result';

/** Uploads a file. It uses XMLHttpRequest because `fetch` cannot report progress. */
export async function sendFile<Uploaded>(
  url: string,
  file: File,
  onProgress: (fraction: number) => void,
): Promise<Result<Uploaded>> {
  if (file.size > limits.uploadBytes) return fail('too-large', UPLOAD_TOO_LARGE);

  const body = new FormData();
  body.set('file', file);
  const request = new XMLHttpRequest();
  request.open('POST', url);
  request.responseType = 'json';
  request.upload.onprogress = ({ loaded, total }) => onProgress(loaded / total);
  await new Promise((resolve) => {
    request.onloadend = resolve;
    request.send(body);
  });

  if (request.status === 201) return ok(request.response as Uploaded);
  const problem = request.response as Problem | null;
  if (!problem && request.status === 413) return fail('too-large', message('forms.fileTooLargeForServer'));
  return problem ? { ok: false, problem } : fail('unavailable', message('forms.uploadFailed'));
}
