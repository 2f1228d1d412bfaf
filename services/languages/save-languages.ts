import { logChange } from '@/db/repositories/access/authors';
import { reindexEverything } from '@/db/repositories/catalogue/reindex';
import { refusePagesInTheWay } from '@/db/repositories/content/language-codes';
import { hasTranslations, keepIndexedLanguages } from '@/db/repositories/content/translated-index';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import { transact, type Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { editLanguages, localeAfter, type LanguageEdit } from '@/domain/languages/edit-languages';
import { DEFAULT_LANGUAGE, englishName } from '@/domain/languages/language';
import { languageList } from '@/domain/languages/tags';
import { parse } from '@/domain/shared/parse';
import { fail, ok, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';

/** Gives the shop these languages. Call it in a transaction that holds the catalogue's lock. */
export async function setLanguages(tx: Database, tags: string[], author?: Author): Promise<Result<void>> {
  const parsed = parse(languageList, tags);
  if (!parsed.ok) return fail('invalid', parsed.problem.detail);
  const languages = parsed.value;
  const before = await getShop(tx);
  if (same(languages, before.languages)) return ok(undefined);
  const refusal = await refusePagesInTheWay(tx, languages);
  if (refusal) return refusal;

  const [first = DEFAULT_LANGUAGE, ...others] = languages;
  await updateShop(tx, { languages, locale: localeAfter(before, first) });
  await logChange(tx, author, 'settings', `Set the languages to ${languages.map(englishName).join(', ')}`);
  const added = languages.filter((tag) => !before.languages.includes(tag));
  await keepIndexedLanguages(tx, others);
  if (first !== before.languages[0] || (await hasTranslations(tx, added))) await reindexEverything(tx);
  return ok(undefined);
}

export function saveLanguages(tags: string[], author?: Author): Promise<Result<void>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    return setLanguages(tx, tags, author);
  });
}

/** Edits the list as it is now, so that a form which was opened earlier cannot undo someone else's change. */
export function saveLanguageEdit(edit: LanguageEdit, author?: Author): Promise<Result<void>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    return setLanguages(tx, editLanguages((await getShop(tx)).languages, edit), author);
  });
}
