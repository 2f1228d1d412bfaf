import { Command } from 'commander';
import { limits } from '@/domain/shared/limits';
import type { Problem } from '@/domain/shared/result';
import { english, inEnglish } from '@/domain/words/english';
import { wordProblem } from '@/domain/words/word-problem';
import { PlainError } from '@/infrastructure/plain-error';
import { describeError } from '@/server/log';
import { MAIL_TOO_LARGE } from '@/services/help-desk/read-mail';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { connectDatabase } from '../connect-database';

/** The error for a message that can never be filed. Its exit code makes the mail server bounce the message. */
function permanentError(problem: Problem): PlainError {
  return Object.assign(new PlainError(inEnglish(problem.detail)), {
    problem: wordProblem(english(), problem),
    exitCode: 1,
  });
}

/** Mail servers log this error and may quote it to the sender, so it has no stack trace and no SQL parameters. */
function throwTemporaryError(error: Error): never {
  const detail = `The message was not filed, so try again later. ${describeError(error).message}`;
  throw Object.assign(new PlainError(detail), { problem: { code: 'unavailable', detail } });
}

async function readInput(): Promise<Buffer> {
  if (process.stdin.isTTY)
    throw permanentError({
      code: 'invalid',
      detail: 'Give the message on standard input, as in: bespoke receive-mail < message.eml',
    });
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limits.mailBytes) throw permanentError({ code: 'too-large', detail: MAIL_TOO_LARGE });
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const receiveMailCommand = new Command('receive-mail')
  .description('File one raw e-mail message, from standard input, at the help desk.')
  .option('--json', 'print {ticket, created} as JSON')
  .action(async ({ json }: { json?: boolean }) => {
    const raw = await readInput();
    const result = await connectDatabase()
      .then(() => receiveMail(raw))
      .catch(throwTemporaryError);
    if (!result.ok) throw permanentError(result.problem);
    if (json) return console.log(JSON.stringify(result.value));
    const { ticket, created } = result.value;
    console.log(
      ticket === null
        ? 'Dropped, as its sender is banned.'
        : `${created ? 'Opened' : 'Filed under'} ticket ${ticket}.`,
    );
  });
