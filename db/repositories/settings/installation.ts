import { db, only } from '../../client';
import { remember } from '../../remember';
import { installation } from '../../schema/settings';
import { takingTurns } from '../../transaction';

/** For what a shop needs once, however many of its instances start together. */
export function settingUp(work: () => Promise<unknown>): Promise<void> {
  return takingTurns('set up', work);
}

export function getCookieKey(): Promise<string> {
  return remember(['cookie key'], async () => only(await db().select().from(installation)).cookieKey);
}
