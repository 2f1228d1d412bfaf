import { Command } from 'commander';
import { limits } from '@/domain/limits';
import { MAIL_TOO_LARGE } from '@/services/help-desk/read-mail';
import { receiveMail } from '@/services/help-desk/receive-mail';
import { PlainError } from '@/services/plain-error';
import { holdDatabase } from '../lifetime';

async function readInput(): Promise<Buffer> {
  if (process.stdin.isTTY)
    throw new PlainError('Give the message on standard input, as in: bespoke receive-mail < message.eml');
  const chunks: Buffer[] = [];
  let size = 0;
  for await (const chunk of process.stdin as AsyncIterable<Buffer>) {
    size += chunk.length;
    if (size > limits.mailBytes) throw new PlainError(MAIL_TOO_LARGE);
    chunks.push(chunk);
  }
  return Buffer.concat(chunks);
}

export const receiveMailCommand = new Command('receive-mail')
  .description('File one raw e-mail message, from standard input, at the help desk.')
  .option('--json', 'print {ticket, created} as JSON')
  .action(async ({ json }: { json?: boolean }) => {
    const raw = await readInput();
    await holdDatabase();
    const result = await receiveMail(raw);
    if (json) console.log(JSON.stringify(result.ok ? result.value : { error: result.problem }));
    if (!result.ok) throw new PlainError(result.problem.detail);
    if (json) return;
    const { ticket, created } = result.value;
    console.log(
      ticket === null
        ? 'Dropped, as its sender is banned.'
        : `${created ? 'Opened' : 'Filed under'} ticket ${ticket}.`,
    );
  });
