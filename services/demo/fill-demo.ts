import { categoryType } from '@/db/content-types/category';
import type { ContentDefinition } from '@/db/content-types/definition';
import { pageType } from '@/db/content-types/page';
import { productType } from '@/db/content-types/product';
import { definitionOf } from '@/db/content-types/registry';
import { addSampleReview } from '@/db/repositories/comments/moderation';
import { findVisible } from '@/db/repositories/content/read-content';
import { saveShop } from '@/db/repositories/settings/settings';
import type { Values } from '@/domain/content/fields';
import { addDays, dateIn } from '@/domain/shared/dates';
import { changeStates } from '../content/change-state';
import { createContent } from '../content/create-content';
import { importFile } from '../imports/import-file';
import { saveFile } from '../media/media';
import { importTranslations } from '../translations/import-translations';
import { readDemoFile, unwrap, readDemoJson } from './demo-files';
import { fillSelling } from './fill-selling';

interface DemoItem {
  type: string;
  values: Values & { name: string };
  /** Sets each of these date fields to the first Saturday that is at least this many days away. */
  daysAhead?: Record<string, number>;
  categories?: string[];
  file?: string;
}

interface DemoContent {
  items: DemoItem[];
  reviews: { product: string; stars: number; body: string }[];
}

async function idByPath(definition: ContentDefinition, path: string): Promise<number> {
  const found = await findVisible(definition, path);
  if (!found) throw new Error(`The demo names ${path}, which it does not have.`);
  return found.id;
}

function saturdayOnOrAfter(date: string): string {
  return addDays(date, 6 - new Date(date).getUTCDay());
}

async function addItem({ type, values, daysAhead = {}, categories = [], file }: DemoItem): Promise<number> {
  const dates = Object.entries(daysAhead).map(([field, days]) => [
    field,
    saturdayOnOrAfter(addDays(dateIn('UTC', new Date()), days)),
  ]);
  const stored = file && unwrap(await saveFile(new File([await readDemoFile('files', file)], file)));
  return unwrap(
    await createContent(definitionOf(type), {
      ...values,
      ...Object.fromEntries(dates),
      categoryIds: await Promise.all(categories.map((path) => idByPath(categoryType, path))),
      file: stored && { id: stored.id, name: stored.name, bytes: stored.bytes },
    }),
  );
}

export async function fillDemo(): Promise<void> {
  unwrap(await importFile(await readDemoFile('catalogue.json')));
  const { items, reviews } = await readDemoJson<DemoContent>('content.json');
  const ids: number[] = [];
  // Items are added in reverse, because lists put the newest at the top.
  for (const item of items.toReversed()) ids.push(await addItem(item));
  unwrap(await changeStates(ids, 'publish'));
  for (const { product, stars, body } of reviews)
    await addSampleReview(await idByPath(productType, product), stars, body);
  await fillSelling();
  unwrap(await importTranslations(undefined, new Blob([await readDemoFile('translations.csv')])));
  await saveShop({
    appearance: { menuTypes: ['event', 'post'] },
    termsPageId: await idByPath(pageType, 'help/terms'),
    returnsPageId: await idByPath(pageType, 'help/delivery'),
    privacyPageId: await idByPath(pageType, 'help/privacy'),
  });
}
