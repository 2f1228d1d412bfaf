import { writeFile } from 'node:fs/promises';
import { Command } from 'commander';
import { ignoreColumns } from '@/domain/imports/column-map';
import { summariseReport } from '@/domain/imports/report';
import { plural } from '@/domain/shared/plural';
import { PlainError } from '@/infrastructure/plain-error';
import { importFile } from '@/services/imports/import-file';
import { faultRows, reportCsv, type ReportRow } from '@/services/imports/report/row-report';
import { asksAboutColumns } from '@/services/imports/table/doubtful-columns';
import { connectDatabase } from '../connect-database';
import { isSameFile, openImportFile, readMapFile, requireFolder } from '../files';
import { showProgress } from '../progress';

const WARNINGS_SHOWN = 50;
const HOW_TO_ANSWER =
  'Name a column in a --map file, such as {"saleUntil": "Offer ends"}, or leave it out with --ignore-column "Offer ends".';

interface Flags {
  dryRun?: boolean;
  json?: boolean;
  map?: string;
  ignoreColumn?: string[];
  images?: string;
  fetchImages?: boolean;
  report?: string;
}

export const importCommand = new Command('import')
  .description(
    'Import a catalogue or a site, all or nothing: JSON, CSV from Bespoke, Shopify, WooCommerce or Magento, or WordPress WXR.',
  )
  .argument('<file>', 'the file, whose format is found from its content')
  .option('--dry-run', 'report what would happen, and change nothing')
  .option('--json', 'print the report as JSON')
  .option('--map <file>', 'JSON that names columns, such as {"name": "Artikel", "price": "Preis"}')
  .option(
    '--ignore-column <heading>',
    'leave out a column that the import asks about; give it once for each',
    (heading: string, earlier: string[] = []) => [...earlier, heading],
  )
  .option('--images <folder>', 'take the pictures that the file names from this folder')
  .option('--fetch-images', 'have the running shop fetch pictures from their public addresses')
  .option('--report <file>', 'write what became of each row, as CSV')
  .action(async (file: string, { json, report, ignoreColumn = [], ...flags }: Flags) => {
    const bytes = await openImportFile(file);
    const map = { ...(await readMapFile(flags.map)), ...ignoreColumns(ignoreColumn) };
    if (flags.images) await requireFolder(flags.images);
    for (const input of [file, flags.map])
      if (report && input && (await isSameFile(report, input)))
        throw new PlainError(`The report would replace ${input}, so choose another name for it.`);
    // The report file is created first, so that nothing is imported if it cannot be written.
    if (report) await writeFile(report, '');
    const onReport = report ? (rows: Iterable<ReportRow>) => writeFile(report, reportCsv(rows)) : undefined;
    await connectDatabase();
    const result = await importFile(bytes, {
      ...flags,
      map,
      onReport,
      onProgress: (saved, total) => showProgress('Saving products', saved, total),
    });

    if (!result.ok) {
      await onReport?.(faultRows(result.problem));
      const hint = asksAboutColumns(result.problem) ? ` ${HOW_TO_ANSWER}` : '';
      throw PlainError.from(result.problem, `Nothing was imported from ${file}.${hint}`);
    }
    if (json) return console.log(JSON.stringify(result.value));
    const { warnings, warningsLeftOut = 0, dryRun, picturesQueued } = result.value;
    for (const warning of warnings.slice(0, WARNINGS_SHOWN)) console.error(`Warning: ${warning}`);
    if (warnings.length > WARNINGS_SHOWN)
      console.error(`…and ${warnings.length + warningsLeftOut - WARNINGS_SHOWN} more, which --report lists.`);
    const summary = summariseReport(result.value);
    console.log(dryRun ? `Would import ${summary}. Nothing was changed.` : `Imported ${summary}.`);
    if (picturesQueued > 0 && !dryRun)
      console.log(`The shop will fetch ${plural(picturesQueued, 'picture')} while it runs.`);
  });
