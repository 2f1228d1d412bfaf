import { findHomePageId, hasContent } from '@/db/repositories/content/read-content';
import { withSetupLock } from '@/db/repositories/settings/installation';
import { saveShop } from '@/db/repositories/settings/settings';
import { USUAL_DAYS_TO_PAY } from '@/domain/orders/unpaid-transfer';
import { HOME_PATH } from '@/domain/shared/paths';
import { importCatalogue } from '../imports/import-catalogue';

/** Fills a shop that has no content with the demo, if asked to, and makes sure that every shop has a home page. */
export function fillNewShop({ demo }: { demo: boolean }): Promise<void> {
  return withSetupLock(async () => {
    const isNew = !(await hasContent());
    if (isNew) await saveShop({ daysToPay: USUAL_DAYS_TO_PAY });
    if (demo && isNew) {
      const { fillDemo } = await import('../demo/fill-demo');
      await fillDemo();
      await saveShop({ awaitsFirstRun: false });
    }
    if (!(await findHomePageId()))
      await importCatalogue({ pages: [{ path: HOME_PATH, name: 'Home' }], products: [] });
  });
}
