import { cached } from '../../cached';
import { db, only } from '../../client';
import { installation } from '../../schema/settings';
import { withAdvisoryLock } from '../../transaction';

/** Runs first-start work under a lock, so that instances which start together do not each do it. */
export function withSetupLock(work: () => Promise<unknown>): Promise<void> {
  return withAdvisoryLock('set up', work);
}

export function getCookieKey(): Promise<string> {
  return cached(['cookie key'], async () => only(await db().select().from(installation)).cookieKey, []);
}
