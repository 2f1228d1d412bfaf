import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import { exportFile } from '@/services/imports/export-file';
import { connectDatabase } from '../connect-database';
import { describeMissingShop } from '../files';

export const exportCommand = new Command('export')
  .description('Write the whole catalogue, drafts included, to standard output.')
  .addOption(new Option('--format <format>', 'the format to write').choices(['json', 'csv']).default('json'))
  .action(async ({ format }: { format: 'json' | 'csv' }) => {
    const missing = describeMissingShop();
    if (missing) console.error(`Warning: ${missing} The catalogue below is that of a new one.`);
    await connectDatabase();
    await pipeline(await exportFile(format), process.stdout, { end: false });
  });
