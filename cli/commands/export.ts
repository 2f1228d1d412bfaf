import { Command, Option } from 'commander';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { holdDatabase } from '../lifetime';

export const exportCommand = new Command('export')
  .description('Write the whole catalogue, drafts included, to standard output.')
  .addOption(new Option('--format <format>', 'the format to write').choices(['json']).default('json'))
  .action(async () => {
    await holdDatabase();
    console.log(JSON.stringify(await exportCatalogue(), null, 2));
  });
