import { wasEverFiled } from '@/db/repositories/help-desk/file-mail';
import { claimMailbox, recordCheck, type SavedMailbox } from '@/db/repositories/help-desk/mailbox';
import {
  advance,
  claimMessage,
  finishMessage,
  pruneUnfiled,
  recordMessageProblem,
  type QueuedMessage,
} from '@/db/repositories/help-desk/mailbox-queue';
import { DAY_MS, isTooLateToAcknowledge, isWanted, type Position } from '@/domain/help-desk/mailbox';
import { limits } from '@/domain/shared/limits';
import { ok, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { messageOf } from '@/infrastructure/error-message';
import { explainImapFailure, withFolder, type Folder } from '@/infrastructure/mail/imap';
import { PASSWORD_LOST, unsealAccount } from '../mail/mail-account';
import { holdsOwnNotice } from '../mail/own-notices';
import { currentTranslator } from '../words/current-translator';
import { MAIL_TOO_LARGE, readMail } from './read-mail';
import { fileIncoming } from './receive-mail';

const LISTED_AT_ONCE = 200;
const CHECK_MS = 10 * 60_000;
const TOO_SLOW = 'It took over ten minutes. The rest will be collected next time.';

/** Queues the messages that have arrived since the last check. */
async function queueNewMail(mailbox: SavedMailbox, folder: Folder): Promise<void> {
  const { id, since } = mailbox;
  let position: Position = mailbox;
  if (folder.uidValidity !== position.uidValidity) {
    position = { uidValidity: folder.uidValidity, lastUid: 0, lastOldUid: folder.highestUid };
    if (!(await advance(id, mailbox, position))) return;
  }
  // The server compares days in its own time zone, so `isWanted` makes the exact choice.
  const uids = await folder.search(position.lastUid, new Date(since.getTime() - 2 * DAY_MS));
  for (let start = 0; start < uids.length; start += LISTED_AT_ONCE) {
    const batch = uids.slice(start, start + LISTED_AT_ONCE);
    const next = { ...position, lastUid: Math.max(...batch) };
    const found = (await folder.list(batch))
      .filter((message) => isWanted(message, { since, lastOldUid: next.lastOldUid }))
      .map((message) =>
        message.bytes > limits.mailBytes ? { ...message, problem: MAIL_TOO_LARGE } : message,
      );
    if (!(await advance(id, position, next, found))) return;
    position = next;
  }
}

/** Says whether the message was filed just now. */
async function fileMessage(folder: Folder, { uid, arrivedAt }: QueuedMessage): Promise<Result<boolean>> {
  // The extra byte shows that a message is too large, even if the server gave a smaller size.
  const raw = await folder.download(uid, limits.mailBytes + 1);
  if (!raw) return ok(false);
  const read = await readMail(raw, await currentTranslator());
  if (!read.ok) return read;
  const mail = read.value;
  // An owner's own mailbox gets their password resets, which staff at the help desk must not see.
  if ((mail.automatic && holdsOwnNotice(raw)) || (await wasEverFiled(mail))) return ok(false);
  const noAutoReply = mail.noAutoReply || isTooLateToAcknowledge(arrivedAt, new Date());
  const filed = await fileIncoming({ ...mail, noAutoReply });
  return filed.ok ? ok(filed.value.ticket !== null) : filed;
}

async function fileQueuedMail(mailboxId: number, folder: Folder): Promise<void> {
  while (folder.isConnected()) {
    const message = await claimMessage(mailboxId, folder.uidValidity);
    if (!message) return;
    try {
      const filed = await fileMessage(folder, message);
      if (filed.ok) await finishMessage(message, filed.value);
      else await recordMessageProblem(message.id, inEnglish(filed.problem.detail), { isFinal: true });
    } catch (error) {
      await recordMessageProblem(message.id, messageOf(error));
    }
  }
  throw new Error('The connection was lost. The rest will be collected next time.');
}

/**
 * Files new mail from the mailbox, if a check is due. It may be stopped at any point or run twice at once, because a
 * message leaves the queue only after it is filed, and filing ignores a message that it has seen.
 */
export async function collectMail(stopping = new AbortController().signal): Promise<void> {
  const mailbox = await claimMailbox();
  if (!mailbox) return;
  const connection = unsealAccount(mailbox);
  if (!connection) return recordCheck(mailbox, PASSWORD_LOST);
  const deadline = AbortSignal.timeout(CHECK_MS);
  try {
    await withFolder(connection, mailbox.folder, AbortSignal.any([stopping, deadline]), async (folder) => {
      await queueNewMail(mailbox, folder);
      await fileQueuedMail(mailbox.id, folder);
    });
  } catch (error) {
    if (stopping.aborted) return;
    return recordCheck(mailbox, deadline.aborted ? TOO_SLOW : explainImapFailure(error));
  }
  await recordCheck(mailbox);
  await pruneUnfiled();
}
