import { Command } from 'commander';
import { getShop } from '@/db/repositories/settings/settings';
import type { Tally } from '@/domain/imports/legacy/legacy-order';
import { formatMoney, type MoneyFormat } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { exit } from '@/infrastructure/lifetime';
import { PlainError } from '@/infrastructure/plain-error';
import { migrateCarts, type MigrationReport } from '@/services/imports/legacy/migrate-carts';
import { isDatabaseUrl } from '@/services/imports/legacy/open-source';
import { connectDatabase } from '../connect-database';
import { readMapFile, requireFile } from '../files';
import { showProgress } from '../progress';

function describe(
  { dryRun, orders, created, needsReview, reconciliation }: MigrationReport,
  format: MoneyFormat,
): string {
  const row = (name: string, cells: (string | number)[]): string =>
    name.padEnd(12) + cells.map((cell) => String(cell).padStart(17)).join('');
  const figures = (tally: Tally): (string | number)[] => [
    tally.orders,
    tally.lines,
    formatMoney(tally.lineMoney, format),
    formatMoney(tally.money, format),
  ];
  return [
    `${dryRun ? 'Would bring in' : 'Brought in'} ${plural(created, 'order')}. ${orders - created} were here already.`,
    row('', ['Orders', 'Lines', 'Lines’ money', 'Orders’ money']),
    row('Source', figures(reconciliation.in)),
    row('Shop', figures(reconciliation.out)),
    needsReview > 0
      ? `To review at /admin/review: ${plural(needsReview, 'order')}.`
      : 'Nothing needs review.',
  ].join('\n');
}

interface Flags {
  map?: string;
  table?: string;
  dryRun?: boolean;
  json?: boolean;
}

export const migrateCartsCommand = new Command('migrate-carts')
  .description('Convert an earlier shop’s orders, whose carts are JSON. Import its catalogue first.')
  .argument('<source>', 'a file of CSV, JSON or JSON Lines, or a postgres:// address')
  .option('--map <file>', 'JSON that names columns and keys, such as {"cart": "basket_json"}')
  .option('--table <name>', 'the table to read in a database (default: orders)')
  .option('--dry-run', 'report what would happen, and change nothing')
  .option('--json', 'print the report as JSON')
  .action(async (source: string, { table, dryRun, json, ...flags }: Flags) => {
    if (!isDatabaseUrl(source)) await requireFile(source);
    const map = { ...(await readMapFile(flags.map)), ...(table && { table }) };
    await connectDatabase();
    const result = await migrateCarts(source, {
      map,
      dryRun,
      onProgress: (done, total) => showProgress('Converting orders', done, total),
    });

    if (!result.ok) throw PlainError.from(result.problem, 'The orders could not be converted.');
    if (json) console.log(JSON.stringify(result.value));
    else {
      for (const warning of result.value.warnings) console.error(`Warning: ${warning}`);
      console.log(describe(result.value, await getShop()));
    }
    if (result.value.reconciliation.balanced) return;
    console.error(
      'The source and the shop do not agree: some of these ids were brought in before as other orders, or with another map. For a second shop, give the map a "prefix". To convert them afresh, restore a backup from before.',
    );
    await exit(1);
  });
