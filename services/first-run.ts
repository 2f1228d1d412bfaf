import { readFile } from 'node:fs/promises';
import path from 'node:path';
import { importCatalogue } from '@/db/repositories/catalogue/import-catalogue';
import { hasContent, hasHomePage } from '@/db/repositories/content/read-content';
import { HOME_PATH } from '@/domain/content/paths';
import { importFile } from './import-file';

const DEMO = path.resolve(import.meta.dirname, '../demo/catalogue.json');

/** Fills a shop that has no content with the demo, if asked to, and sees that every shop has a home page. */
export async function fillNewShop({ demo }: { demo: boolean }): Promise<void> {
  if (demo && !(await hasContent())) {
    const result = await importFile(await readFile(DEMO));
    if (!result.ok) throw new Error(`The demo did not import: ${result.problem.detail}`);
  }
  if (!(await hasHomePage()))
    await importCatalogue({ pages: [{ path: HOME_PATH, name: 'Home' }], products: [] });
}
