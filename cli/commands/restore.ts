import { createInterface } from 'node:readline';
import { Command } from 'commander';
import { PlainError } from '@/infrastructure/plain-error';
import { shopSecret } from '@/infrastructure/secrets';
import { checkBackup, restore } from '@/services/backup/restore';
import { connectDatabase } from '../connect-database';
import { requireFile } from '../files';

async function confirm(question: string): Promise<boolean> {
  process.stderr.write(`${question} [y/N] `);
  for await (const answer of createInterface({ input: process.stdin }))
    return /^y(es)?$/i.test(answer.trim());
  return false;
}

export const restoreCommand = new Command('restore')
  .description('Replace the shop’s database and files with a backup’s.')
  .argument('<file>', 'a file that `backup` wrote, in this release or an earlier one')
  .option('--yes', 'do not ask first')
  .action(async (file: string, { yes }: { yes?: boolean }) => {
    await requireFile(file);
    const manifest = await checkBackup(file);
    const taken = `${manifest.takenAt.slice(0, 16).replace('T', ' ')} UTC`;
    if (!yes && !(await confirm(`Replace everything in this shop with the backup of ${taken}?`)))
      throw new PlainError('Nothing has been changed. To restore without being asked, add --yes.');
    await connectDatabase();
    await restore(file, manifest, (step) => {
      if (process.stderr.isTTY) console.error(`${step}…`);
    });
    console.log(`Restored the backup of ${taken}.`);
    if (shopSecret() !== manifest.secret)
      console.error(
        'Warning: AUTH_SECRET is not the one that this shop had, so enter any Stripe keys, plug-ins’ secrets and the mail secret again.',
      );
  });
