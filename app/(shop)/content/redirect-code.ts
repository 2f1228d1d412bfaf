import { notFound, redirect } from 'next/navigation';
import { pathIn, variesByLanguage } from '@/domain/languages/addresses';
import { codeOf, languageOf, type LanguageSettings } from '@/domain/languages/language';

/**
 * For a path where nothing was found. It may start with the first language's code, as old links do once that language
 * has been made the first, or with another's in capitals. The redirect is temporary, because the order can change again.
 */
export function redirectCodeOrNotFound(shop: LanguageSettings, sitePath: string, query: string): never {
  const [code = '', ...rest] = sitePath.split('/');
  const tag = shop.languages.find((each) => codeOf(each) === codeOf(code));
  const address = `/${encodeURI(rest.join('/'))}${query}`;
  return tag && variesByLanguage(address) ? redirect(pathIn(languageOf(shop, tag), address)) : notFound();
}
