import { use } from 'react';
import type { Translator } from '@/domain/words/translator';
import { TranslatorContext } from './translator-provider';

/** What `#translator` gives a client component. It knows the sections that the enclosing `Messages` name. */
export function useTranslator(): Translator {
  return use(TranslatorContext);
}
