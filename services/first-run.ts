import { importCatalogue } from '@/db/repositories/catalogue/import-catalogue';
import { findHomePageId, hasContent } from '@/db/repositories/content/read-content';
import { settingUp } from '@/db/repositories/shop/installation';
import { HOME_PATH } from '@/domain/content/paths';

/** Fills a shop that has no content with the demo, if asked to, and sees that every shop has a home page. */
export function fillNewShop({ demo }: { demo: boolean }): Promise<void> {
  return settingUp(async () => {
    if (demo && !(await hasContent())) await (await import('./demo/fill-demo')).fillDemo();
    if (!(await findHomePageId()))
      await importCatalogue({ pages: [{ path: HOME_PATH, name: 'Home' }], products: [] });
  });
}
