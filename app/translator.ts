import { cache, use } from 'react';
import type { Translator } from '@/domain/words/translator';
import { currentTranslator } from '@/services/words/current-translator';
import { currentShop } from './current-shop';

/** The translator for an async page, an action or a route. */
export const getTranslator = cache(async () => currentTranslator(await currentShop()));

/** What `#translator` gives a server component. package.json chooses between this and the browser's. */
export function useTranslator(): Translator {
  return use(getTranslator());
}
