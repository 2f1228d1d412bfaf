import { baseOf, findLanguage } from './language';

/**
 * The shop's language that a browser likes best, unless the page is in it already. Another variety of the page's own
 * language is suggested only to a browser that asks for exactly that.
 */
export function suggestLanguage(
  tags: string[],
  current: string,
  preferred: readonly string[],
): string | undefined {
  const wanted = preferred.find((each) => findLanguage(tags, each));
  const best = wanted && findLanguage(tags, wanted);
  if (!best || best === current) return undefined;
  return baseOf(best) !== baseOf(current) || best.toLowerCase() === wanted.toLowerCase() ? best : undefined;
}
