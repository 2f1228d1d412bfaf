import { pathOf } from '@/domain/catalogue/check-path';
import type { CataloguePage } from '@/domain/catalogue/schema';
import { fillUnstatedPages, type ProductPart } from '@/domain/imports/unstated';
import type { Database } from '../../client';
import type { categoryType } from '../../content-types/category';
import type { pageType } from '../../content-types/page';
import { toVersionFields } from '../catalogue/content-fields';
import { describePage } from '../catalogue/export-catalogue';
import { readContent } from '../content/read-content';
import { saveContent } from '../content/save-content';

/** Saves a catalogue's pages or categories. One that exists already keeps its `unstated` parts. */
export async function savePages(
  tx: Database,
  definition: typeof pageType | typeof categoryType,
  listed: CataloguePage[],
  unstated: ProductPart[],
): Promise<void> {
  const needsExisting = listed.length > 0 && unstated.length > 0;
  const existing = needsExisting ? await readContent<typeof definition.table>(tx, definition) : [];
  const items = fillUnstatedPages(listed, existing.map(describePage), unstated).map((page, position) => ({
    path: pathOf(page),
    active: page.active ?? true,
    inMenu: page.inMenu ?? true,
    position,
    restrictedTo: page.restrictedTo,
    inheritsAccess: page.inheritsAccess,
    formerUrls: page.formerUrls,
    translations: page.translations,
    fields: toVersionFields(page),
    own: { image: page.image ?? null },
  }));
  await saveContent<typeof definition.table>(tx, definition, items);
}
