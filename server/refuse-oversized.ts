import type { IncomingMessage, ServerResponse } from 'node:http';
import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { plainPage } from './plain-message';

/** Refuses a form that is too large to read, which Next would answer with a 500. Returns whether it sent a response. */
export function refuseOversized(request: IncomingMessage, response: ServerResponse): boolean {
  const isTooLarge = Number(request.headers['content-length']) > limits.formBytes;
  if (!isTooLarge || request.url?.startsWith('/api/')) return false;
  const message = {
    heading: 'That is too large to send',
    text: `${UPLOAD_TOO_LARGE} Nothing was saved.`,
  };
  response.writeHead(413, { 'Content-Type': 'text/html; charset=utf-8' });
  response.end(plainPage(message));
  return true;
}
