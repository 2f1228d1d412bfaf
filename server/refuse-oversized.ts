import type { IncomingMessage, ServerResponse } from 'node:http';
import { UPLOAD_TOO_LARGE } from '@/domain/customisations/kinds/upload';
import { limits } from '@/domain/shared/limits';
import { plainPage } from './plain-message';

/** Answers a form too large to be read at all, which Next would treat as a fault. Says whether it did. */
export function refuseOversized(request: IncomingMessage, response: ServerResponse): boolean {
  if (request.url?.startsWith('/api/') || !(Number(request.headers['content-length']) > limits.formBytes))
    return false;
  const message = {
    heading: 'That is too large to send',
    text: `${UPLOAD_TOO_LARGE} Nothing was saved.`,
  };
  response.writeHead(413, { 'Content-Type': 'text/html; charset=utf-8' });
  response.end(plainPage(message));
  return true;
}
