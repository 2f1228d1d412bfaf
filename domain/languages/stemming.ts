import { baseOf, englishName } from './language';

/** Languages that join words into one, so that someone who searches for "Kissen" also wants "Leinenkissen". */
const COMPOUNDING = ['af', 'da', 'de', 'et', 'fi', 'hu', 'is', 'nb', 'nl', 'nn', 'no', 'sv'];

/** PostgreSQL names each text search configuration after its language: `german`, or `norwegian` for Norwegian Bokmål. */
export function stemmerOf(tag: string): string {
  return englishName(baseOf(tag)).replace(/ .*/, '').toLowerCase();
}

export function joinsWords(tag: string): boolean {
  return COMPOUNDING.includes(baseOf(tag));
}
