import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { TestShop } from '@/e2e/support/test-shop';
import { toCsv, type Cell } from '@/infrastructure/spreadsheet';
import { bodyOf, categoryOf, nameOf, orderRows, productOf, PRODUCTS_ORDERED, range } from './generate';

const REPORT_MEMORY =
  'data:text/javascript,process.on("exit",()=>console.error("peak",process.resourceUsage().maxRSS))';

/** WooCommerce's layout. One product in five has three variations. */
function* productRows(count: number): Generator<Cell[]> {
  yield [
    'ID',
    'Type',
    'SKU',
    'Name',
    'Description',
    'Regular price',
    'Stock',
    'Categories',
    'Tags',
    'Images',
    'Parent',
    'Attribute 1 name',
    'Attribute 1 value(s)',
  ];
  for (const number of range(count)) {
    const sizes = number % 5 === 0 ? ['S', 'M', 'L'] : [];
    const own = [
      `SKU-${number}`,
      nameOf(number),
      bodyOf(number),
      sizes.length > 0 ? '' : '24.50',
      9,
      `Home > ${categoryOf(number)}`,
      `tag ${number % 300}`,
      `https://old.example/${number}.jpg`,
    ];
    yield [
      number,
      sizes.length > 0 ? 'variable' : 'simple',
      ...own,
      '',
      sizes.length > 0 ? 'Size' : '',
      sizes.join(', '),
    ];
    for (const size of sizes)
      yield [
        '',
        'variation',
        `SKU-${number}-${size}`,
        '',
        '',
        '30',
        4,
        '',
        '',
        '',
        `SKU-${number}`,
        'Size',
        size,
      ];
  }
}

/** Times one command in a new shop, from start to exit. Memory is the command's own peak, without PostgreSQL's. */
async function measure(command: string, rows: Iterable<Cell[]>, expected: number): Promise<void> {
  const shop = new TestShop();
  try {
    const [catalogue, file] = [
      path.join(shop.folder, 'catalogue.json'),
      path.join(shop.folder, 'source.csv'),
    ];
    await writeFile(
      catalogue,
      JSON.stringify({ products: range(command === 'import' ? 0 : PRODUCTS_ORDERED).map(productOf) }),
    );
    await shop.run(['import', catalogue]);
    await writeFile(file, toCsv(rows));

    const start = performance.now();
    const { code, stdout, stderr } = await shop.run([command, file, '--json'], {
      NODE_OPTIONS: `--import=${REPORT_MEMORY.replaceAll('"', "'")}`,
    });
    const seconds = (performance.now() - start) / 1_000;
    if (code !== 0 || JSON.parse(stdout).created !== expected)
      throw new Error(`${command} went wrong:\n${stderr}${stdout.slice(0, 2_000)}`);
    const peak = Math.max(...[...stderr.matchAll(/peak (\d+)/g)].map(([, kilobytes]) => Number(kilobytes)));
    console.log(`${command}, ${expected}: ${seconds.toFixed(1)} s, ${Math.round(peak / 1_024)} MB`);
  } finally {
    await shop.destroy();
  }
}

export async function benchCarts(counts = [10_000, 100_000]): Promise<void> {
  for (const count of counts) await measure('migrate-carts', orderRows(count), count);
}

export async function benchImport(counts = [100_000]): Promise<void> {
  for (const count of counts) await measure('import', productRows(count), count);
}
