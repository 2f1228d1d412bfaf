import { codeOf, type Language } from './language';

/** A language, with a script and a region if it needs them, in lower case. */
const CODE = /^[a-z]{2,3}(-[a-z]{4})?(-[a-z]{2}|-\d{3})?$/;

/** Routes and files that have one address for every language. */
const SAME_IN_EVERY_LANGUAGE = /^\/((admin|api|demo|files|media|sitemaps|uploads)([/?#]|$)|_|[^/?#]*\.)/;

export function isLanguageCode(text: string): boolean {
  return CODE.test(text);
}

/** Whether an address is one of the shop's that each language has its own of. */
export function variesByLanguage(address: string): boolean {
  return /^\/(?!\/)/.test(address) && !SAME_IN_EVERY_LANGUAGE.test(address);
}

/** An address without its language's prefix, as the code writes it. */
export function withoutPrefix({ prefix }: Pick<Language, 'prefix'>, address: string): string {
  const rest = address.slice(prefix.length);
  if (!address.startsWith(prefix) || !/^([/?#]|$)/.test(rest) || prefix === '') return address;
  return rest.startsWith('/') ? rest : `/${rest}`;
}

/** An address in a language: `/de/basket` for `/basket`. One that has the prefix already, or needs none, is unchanged. */
export function pathIn(language: Pick<Language, 'prefix'>, address: string): string {
  if (language.prefix === '' || !variesByLanguage(address)) return address;
  return language.prefix + withoutPrefix(language, address).replace(/^\/(?=[?#]|$)/, '');
}

/** The first segment of an address, if it could be a language's code. */
export function codeIn(address: string): string | undefined {
  const [, code = ''] = /^\/([^/?#]*)/.exec(address) ?? [];
  const isCandidate = isLanguageCode(code) && variesByLanguage(address);
  return isCandidate && variesByLanguage(withoutPrefix({ prefix: `/${code}` }, address)) ? code : undefined;
}

/** Which of these languages an address names by its first segment, if any. */
export function languageAt(tags: string[], address: string): string | undefined {
  const code = codeIn(address);
  return tags.find((tag) => codeOf(tag) === code);
}

/** Changes the address of each link in sanitised HTML, where every attribute has double quotes. */
export function withLinksChanged(html: string, change: (address: string) => string): string {
  return html.replace(
    /(<a(?: [^<>]*?)? href=")([^"]*)/g,
    (_link, start: string, address: string) => start + change(address),
  );
}
