import { ACCOUNTS, LISTS } from '@/db/cache-tags';
import { cached } from '@/db/cached';
import { describeReader, type Reader } from '@/db/repositories/content/reader';
import { findSignedInUser } from './find-signed-in-user';
import { sessionTokenOf } from './session-cookie';

/**
 * Describes whoever a Cookie header signs in, for the page cache. The answer is cached, so it only chooses between
 * pages that anyone may see. Whatever is restricted or personal checks the session itself.
 */
export async function findReader(cookieHeader: string | undefined, ip: string): Promise<Reader | undefined> {
  const token = await sessionTokenOf(cookieHeader);
  if (!token) return undefined;
  const read = async (): Promise<Reader | undefined> => {
    const user = await findSignedInUser(token, ip);
    return user && describeReader(user.id);
  };
  return cached(['reader', token, ip], read, [ACCOUNTS, LISTS]);
}
