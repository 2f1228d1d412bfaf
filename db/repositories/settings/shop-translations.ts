import { and, eq, inArray } from 'drizzle-orm';
import { fingerprint } from '@/domain/languages/translations';
import type { Database } from '../../client';
import { translations } from '../../schema/translations';
import { saveTranslations } from '../languages/save-translations';
import { getShop } from './settings';

/** The shop's own words that catalogue JSON holds. */
const FIELDS = ['tagline', 'bankDetails'] as const;

type ShopTranslations = Record<string, Partial<Record<(typeof FIELDS)[number], string>>>;

/** Bank details that are older than their source are left out, since an import would pass them off as up to date. */
export async function readShopTranslations(tx: Database): Promise<ShopTranslations | undefined> {
  const stored = await tx
    .select()
    .from(translations)
    .where(and(eq(translations.subject, 'shop'), inArray(translations.field, FIELDS)));
  const { bankDetails } = await getShop(tx);
  const rows = stored.filter(
    ({ field, source }) => field !== 'bankDetails' || source === fingerprint(bankDetails),
  );
  const found: ShopTranslations = {};
  for (const { language, field, text } of rows) found[language] = { ...found[language], [field]: text };
  return rows.length > 0 ? found : undefined;
}

export async function saveShopTranslations(tx: Database, given?: ShopTranslations): Promise<void> {
  if (!given) return;
  const shop = await getShop(tx);
  const rows = Object.entries(given).flatMap(([language, texts]) =>
    FIELDS.flatMap((field) => {
      const text = texts[field];
      const source = fingerprint(shop[field]);
      return text === undefined ? [] : { subject: 'shop' as const, key: '', language, field, text, source };
    }),
  );
  await saveTranslations(tx, rows);
}
