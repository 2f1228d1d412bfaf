import { readFile, stat } from 'node:fs/promises';
import { Command } from 'commander';
import { limits } from '@/domain/limits';
import { importFile, type FileReport } from '@/services/import-file';
import { PlainError } from '@/services/plain-error';
import { holdDatabase } from '../lifetime';
import { showProgress } from '../progress';

async function read(file: string): Promise<Buffer> {
  const stats = await stat(file).catch(() => undefined);
  if (!stats || stats.isDirectory()) throw new PlainError(`There is no file at ${file}.`);
  if (stats.size > limits.importBytes) {
    throw new PlainError(
      `${file} is larger than ${limits.importBytes / 1024 / 1024} MB, so split it into several files.`,
    );
  }
  return readFile(file);
}

function summarise({ dryRun, products, variants, created, updated, drafts }: FileReport): string {
  const counts = `${products} products with ${variants} variants: ${created} new, ${updated} already here, ${drafts} drafts`;
  return dryRun ? `Would import ${counts}. Nothing was changed.` : `Imported ${counts}.`;
}

export const importCommand = new Command('import')
  .description('Import catalogue JSON or a Shopify product CSV, all or nothing.')
  .argument('<file>', 'the file, whose format is found from its content')
  .option('--dry-run', 'report what would happen, and change nothing')
  .option('--json', 'print the report as JSON')
  .action(async (file: string, { dryRun, json }: { dryRun?: boolean; json?: boolean }) => {
    const bytes = await read(file);
    await holdDatabase();
    const result = await importFile(bytes, {
      dryRun,
      onProgress: (saved, total) => showProgress('Saving products', saved, total),
    });

    if (json) console.log(JSON.stringify(result.ok ? result.value : { error: result.problem }));
    if (!result.ok) throw new PlainError(`Nothing was imported from ${file}.\n${result.problem.detail}`);
    if (json) return;
    for (const warning of result.value.warnings) console.error(`Warning: ${warning}`);
    console.log(summarise(result.value));
  });
