import { existsSync } from 'node:fs';
import { expect, test } from 'vitest';
import { typeInfos } from '@/db/content-types/registry';
import { exportCatalogue } from '@/db/repositories/catalogue/export-catalogue';
import { listOfType } from '@/db/repositories/content/cards';
import { accepted } from '@/testing/samples';
import { importFile } from '../imports/import-file';
import { fillNewShop } from './fill-new-shop';

test('the demo uses every kind of option, and every picture it names exists', async () => {
  await fillNewShop({ demo: true });
  const demo = await exportCatalogue();
  const pictures = JSON.stringify(demo).match(/\/demo\/[^"]+/g)!;

  expect(demo.products.length).toBeGreaterThanOrEqual(12);
  expect(new Set(demo.products.flatMap(({ options }) => options!.map(({ kind }) => kind))).size).toBe(8);
  for (const { type } of typeInfos) expect((await listOfType(type)).total, type).toBeGreaterThan(0);
  expect(pictures.filter((src) => !existsSync(`public${src}`))).toEqual([]);
});

test('the demo survives export and import', async () => {
  await fillNewShop({ demo: true });
  const demo = await exportCatalogue();
  accepted(await importFile(Buffer.from(JSON.stringify(demo))));
  expect(await exportCatalogue()).toEqual(demo);
});

test('a shop that started empty never gets the demo', async () => {
  await fillNewShop({ demo: false });
  await fillNewShop({ demo: true });
  expect(await exportCatalogue()).toMatchObject({ pages: [{ path: 'home' }], products: [] });
});
