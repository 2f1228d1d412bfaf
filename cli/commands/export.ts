import { pipeline } from 'node:stream/promises';
import { Command, Option } from 'commander';
import { exportFile } from '@/services/importers/export-file';
import { holdDatabase } from '../lifetime';

export const exportCommand = new Command('export')
  .description('Write the whole catalogue, drafts included, to standard output.')
  .addOption(new Option('--format <format>', 'the format to write').choices(['json', 'csv']).default('json'))
  .action(async ({ format }: { format: 'json' | 'csv' }) => {
    await holdDatabase();
    await pipeline(await exportFile(format), process.stdout, { end: false });
  });
