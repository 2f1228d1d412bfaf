import { existsSync } from 'node:fs';
import path from 'node:path';
import { Command } from 'commander';
import { plural } from '@/domain/shared/plural';
import { PlainError } from '@/infrastructure/plain-error';
import { backUp, isBackup } from '@/services/backup/back-up';
import { connectDatabase } from '../connect-database';
import { describeMissingShop, requireFile } from '../files';
import { showProgress } from '../progress';

export const backupCommand = new Command('backup')
  .description('Write the database and all files to one file. The shop can go on running.')
  .argument('<file>', 'where to write it, such as shop.tar.gz')
  .action(async (file: string) => {
    const missing = describeMissingShop();
    if (missing) throw new PlainError(missing);
    if (!existsSync(path.dirname(file))) throw new PlainError(`There is no folder at ${path.dirname(file)}.`);
    if (existsSync(file) && (await requireFile(file)) > 0 && !(await isBackup(file)))
      throw new PlainError(`${file} is there already and is not a backup, so choose another name.`);
    await connectDatabase();
    const files = await backUp(file, showProgress);
    console.log(
      `Backed up the database and ${plural(files, 'file')} to ${file}. It holds customers’ details, so keep it safe.`,
    );
  });
