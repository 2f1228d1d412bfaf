import { writeFile } from 'node:fs/promises';
import path from 'node:path';
import { findAccount } from '@/db/repositories/accounts/users';
import { listLibrary } from '@/db/repositories/customisations/library';
import type { LibraryEdit } from '@/domain/customisations/library-edit';
import type { TestShop } from '@/e2e/support/test-shop';
import { editLibrary } from '@/services/customisations/edit-library';
import { accepted } from '@/testing/samples';
import { whileBuying } from './buyer';
import { priceOf, productOf, range } from './generate';
import { generatedShop, waitForJobs } from './generated-shop';
import { median, printRow, secondsFor } from './report';

/** Prints how long some work takes, and how long purchases take meanwhile. */
async function watch(
  shop: TestShop,
  size: number,
  name: string,
  work: () => Promise<unknown>,
): Promise<void> {
  let seconds = 0;
  const purchases = await whileBuying(
    shop,
    { perSecond: 5, product: (sale) => ((sale * 7_919) % size) + 1 },
    async () => (seconds = await secondsFor(work)),
  );
  const [usual, slowest] = [median(purchases), Math.max(...purchases)];
  printRow(name, seconds.toFixed(2), purchases.length, usual.toFixed(2), slowest.toFixed(2));
}

async function editFabric(shop: TestShop, size: number): Promise<void> {
  const { email } = await shop.newUser('editor');
  await shop.inDatabase(async () => {
    const userId = (await findAccount(email))!.id;
    const { id, values } = (await listLibrary()).find(({ key }) => key === 'fabric')!;
    const valueId = values.find(({ key }) => key === 'velvet')!.id;
    const edits: Record<string, LibraryEdit> = {
      Renaming: { type: 'change-value', valueId, label: 'Silk velvet' },
      Retiring: { type: 'retire-value', valueId },
    };
    for (const [name, edit] of Object.entries(edits)) {
      const run = async (confirmed: boolean) => accepted(await editLibrary({ userId, confirmed }, id, edit));
      await watch(shop, size, `${name} the shared fabric: preview`, () => run(false));
      await watch(shop, size, `${name} the shared fabric: save`, () => run(true));
      await watch(shop, size, `${name} the shared fabric: jobs afterwards`, waitForJobs);
    }
  });
}

async function importAgain(shop: TestShop, size: number): Promise<void> {
  const file = path.join(shop.folder, 'products.json');
  const products = range(size).map((number) => ({
    ...productOf(number),
    price: priceOf(number) + 100,
    stock: 500,
  }));
  await writeFile(file, JSON.stringify({ products }));
  await watch(shop, size, 'Importing all again, with new prices and stock', async () => {
    const { code, stderr } = await shop.run(['import', file]);
    if (code !== 0) throw new Error(stderr);
  });
}

/** How long a purchase (add, then check out) takes while staff make the largest changes that they can. */
export async function benchStalls([size] = [100_000]): Promise<void> {
  const shop = await generatedShop(size);
  try {
    printRow(`${size} products, in seconds`, 'takes', 'purchases', 'median', 'slowest');
    await importAgain(shop, size);
    await editFabric(shop, size);
  } finally {
    await shop.destroy();
  }
}
