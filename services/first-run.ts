import { importCatalogue } from '@/db/repositories/catalogue/import-catalogue';
import { findHomePageId, hasContent } from '@/db/repositories/content/read-content';
import { HOME_PATH } from '@/domain/content/paths';
import { fillDemo } from './demo/fill-demo';

/** Fills a shop that has no content with the demo, if asked to, and sees that every shop has a home page. */
export async function fillNewShop({ demo }: { demo: boolean }): Promise<void> {
  if (demo && !(await hasContent())) await fillDemo();
  if (!(await findHomePageId()))
    await importCatalogue({ pages: [{ path: HOME_PATH, name: 'Home' }], products: [] });
}
