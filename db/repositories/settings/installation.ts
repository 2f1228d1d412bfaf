import { cached } from '../../cached';
import { db, only } from '../../client';
import { installation } from '../../schema/settings';
import { withAdvisoryLock } from '../../transaction';

/** For what a shop needs once, however many of its instances start together. */
export function withSetupLock(work: () => Promise<unknown>): Promise<void> {
  return withAdvisoryLock('set up', work);
}

export function getCookieKey(): Promise<string> {
  return cached(['cookie key'], async () => only(await db().select().from(installation)).cookieKey);
}
