import { limits } from '@/domain/shared/limits';
import { fail } from '@/domain/shared/result';
import { MAIL_TOO_LARGE } from '@/services/help-desk/read-mail';
import { isMailSecret, receiveMail } from '@/services/help-desk/receive-mail';
import { endpoint } from '../endpoint';
import { readBody } from '../read-body';

export const POST = endpoint(async (request) => {
  if (!isMailSecret(request.headers.get('authorization')?.replace(/^Bearer +/i, '') ?? ''))
    return fail('forbidden', 'Send the secret from the help desk’s settings as a Bearer token.');
  const raw = await readBody(request, limits.mailBytes);
  return raw ? receiveMail(raw) : fail('too-large', MAIL_TOO_LARGE);
});
