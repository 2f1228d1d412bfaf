import { translatorFor, type WordSettings } from '@/db/repositories/words/translators';
import { languageOf } from '@/domain/languages/language';
import { nameAmong, nameInSentence, type LanguageChoice } from '@/domain/languages/language-choice';

/** What the switcher offers. A shop with one language has no switcher. */
export async function listLanguageChoices(shop: WordSettings): Promise<LanguageChoice[]> {
  if (shop.languages.length === 1) return [];
  return Promise.all(
    shop.languages.map(async (tag) => {
      const t = await translatorFor(shop, tag);
      return {
        ...languageOf(shop, tag),
        name: nameAmong(shop.languages, tag),
        suggestion: t('languages.suggestion', { language: nameInSentence(shop.languages, tag) }),
        dismiss: t('languages.dismissSuggestion'),
      };
    }),
  );
}
