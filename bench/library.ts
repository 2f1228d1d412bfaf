import { listLibrary } from '@/db/repositories/customisations/library';
import { editLibrary } from '@/services/customisations/edit-library';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { generatedShop } from './generated-shop';
import { timed } from './timed';

/** Renames a fabric that every product offers, and then gives it its name back. */
async function renameFabric(): Promise<void> {
  const { userId } = await newCustomer('editor@example.com', 'editor');
  const { id, values } = (await listLibrary()).find(({ key }) => key === 'fabric')!;
  const [{ id: valueId, label, swatch }] = values;
  const rename = async (to: string, confirmed: boolean) =>
    accepted(
      await editLibrary({ userId, confirmed }, id, {
        type: 'change-value',
        valueId,
        label: to,
        swatch: swatch ?? undefined,
      }),
    );
  await timed('Library edit, previewed', () => rename('Renamed', false));
  await timed('Library edit, saved', () => rename('Renamed', true));
  console.log(`Library edit: ${Math.round(process.resourceUsage().maxRSS / 1_024)} MB at most`);
  await rename(label, true);
}

export async function benchLibrary([size] = [100_000]): Promise<void> {
  const shop = await generatedShop(size);
  try {
    await shop.inDatabase(renameFabric);
  } finally {
    await shop.stop();
  }
}
