import { deleteMailbox, findMailbox, storeMailbox } from '@/db/repositories/help-desk/mailbox';
import type { Actor } from '@/domain/access/actor';
import { DAY_MS, type TypedMailbox } from '@/domain/help-desk/mailbox';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Connection } from '@/infrastructure/mail/connection';
import { explainImapFailure, withFolder, type Folder } from '@/infrastructure/mail/imap';
import { connectionFrom, refuseUnlessAdministrator, sealAccount } from '../mail/mail-account';

const LOOK_MS = 30_000;

type Seen = Pick<Folder, 'uidValidity' | 'highestUid' | 'count'> & { connection: Connection };

/** Signs in and opens the folder. It saves nothing and files nothing. */
export async function testMailbox(actor: Actor, typed: TypedMailbox): Promise<Result<Seen>> {
  const found = refuseUnlessAdministrator(actor) ?? connectionFrom(typed, await findMailbox());
  if (!found.ok) return found;
  const connection = found.value;
  try {
    return await withFolder(
      connection,
      typed.folder,
      AbortSignal.timeout(LOOK_MS),
      async ({ uidValidity, highestUid, count }) => ok({ connection, uidValidity, highestUid, count }),
    );
  } catch (error) {
    return fail('unavailable', `The mailbox could not be opened. ${explainImapFailure(error)}`);
  }
}

export async function saveMailbox(actor: Actor, typed: TypedMailbox): Promise<Result<void>> {
  // IMAP's times are in whole seconds.
  const now = Math.floor(Date.now() / 1000) * 1000;
  const seen = await testMailbox(actor, typed);
  if (!seen.ok) return seen;
  const { connection, uidValidity, highestUid } = seen.value;
  const { folder, backlogDays } = typed;
  const start = {
    since: new Date(now - backlogDays * DAY_MS),
    uidValidity,
    lastUid: backlogDays > 0 ? 0 : highestUid,
    lastOldUid: highestUid,
  };
  return ok(await storeMailbox({ ...sealAccount(connection), folder }, start, actor));
}

export async function removeMailbox(actor: Actor): Promise<Result<void>> {
  return refuseUnlessAdministrator(actor) ?? ok(await deleteMailbox(actor));
}
