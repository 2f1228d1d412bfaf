import type { IncomingMessage, ServerResponse } from 'node:http';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { errorTranslator } from '@/services/words/error-translator';
import { plainPage } from './plain-message';

const TOO_LARGE = {
  heading: message('serverErrors.tooLargeHeading'),
  text: message('serverErrors.tooLargeText', { megabytes: inMegabytes(limits.uploadBytes) }),
};

/** Refuses a form that is too large to read, which Next would answer with a 500. Returns whether it sent a response. */
export function refuseOversized(request: IncomingMessage, response: ServerResponse): boolean {
  const isTooLarge = Number(request.headers['content-length']) > limits.formBytes;
  if (!isTooLarge || request.url?.startsWith('/api/')) return false;
  response.writeHead(413, { 'Content-Type': 'text/html; charset=utf-8' });
  void errorTranslator().then((t) => response.end(plainPage(t, TOO_LARGE)));
  return true;
}
