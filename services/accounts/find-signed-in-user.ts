import { deleteSession, findSession, markSeen } from '@/db/repositories/accounts/sessions';
import type { SignedInUser } from '@/domain/accounts/user';
import { refuseBanned } from './bans';

/** The user whom a session's token signs in. If they or their IP address are banned, the session is ended instead. */
export async function findSignedInUser(token: string, ip: string): Promise<SignedInUser | undefined> {
  const session = await findSession(token);
  if (session?.hasBans && (await refuseBanned(ip, session.user))) {
    await deleteSession(token);
    return undefined;
  }
  if (session?.wasSeenLongAgo) await markSeen(token);
  return session?.user;
}
