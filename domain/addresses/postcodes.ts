import { withoutInvisible } from '../shared/invisible';

/** These all end in a space and three characters, except the forces' "BFPO 61". */
const BRITISH_POSTCODES = ['GB', 'GG', 'IM', 'JE'];

/** Here the country's letters are part of the postcode itself, as in AD500 or KY1-1102. */
const LETTERS_BELONG = ['AD', 'BB', 'BN', 'IM', 'JE', 'KY', 'LC', 'VC', 'VG', 'WS'];

/** What people write before a postcode besides the country's ISO code. Most are the older vehicle codes. */
// prettier-ignore
const OTHER_PREFIXES: Record<string, string[]> = {
  AT: ['A'], AU: ['AUS'], AX: ['FI', 'FIN'], BA: ['BIH'], BE: ['B'], CA: ['CDN'], DE: ['D'], EE: ['EST'], ES: ['E'],
  FI: ['FIN', 'SF', 'AX'], FR: ['F'], GB: ['UK'], HU: ['H'], IE: ['IRL'], IT: ['I'], JP: ['〒'], LI: ['FL', 'CH'],
  LU: ['L'], MC: ['F'], ME: ['MNE'], NO: ['N'], PT: ['P'], RS: ['SRB'], RU: ['RUS'], SE: ['S'], SI: ['SLO'],
  SM: ['RSM', 'I'], US: ['USA'], VA: ['V', 'I'],
};

function withoutCountryPrefix(postcode: string, country: string): string {
  if (LETTERS_BELONG.includes(country)) return postcode;
  const [, prefix = '', rest = ''] = /^([A-Z]+|〒)[ -]*(.*)$/.exec(postcode) ?? [];
  return prefix === country || OTHER_PREFIXES[country]?.includes(prefix) ? rest : postcode;
}

/** Normalises a postcode, or the start of one. A space at the end is kept, since "PA2 " means less than "PA2". */
export function tidyPostcodeStart(typed: string, country: string): string {
  const even = withoutInvisible(typed)
    .normalize('NFKC')
    .toUpperCase()
    .replace(/[\p{Dash}ー]/gu, '-')
    .replace(/\s+/g, ' ')
    .trimStart();
  return withoutCountryPrefix(even, country);
}

/** Normalises a whole postcode, so that the checkout page finds the same zone as the order will. */
export function tidyPostcode(typed: string, country: string): string {
  const tidy = tidyPostcodeStart(typed, country).trimEnd();
  if (!BRITISH_POSTCODES.includes(country)) return tidy;
  return tidy.replace(/[ .-]/g, '').replace(/(?<=..)\d[A-Z]{2}$|(?<=^BFPO)\d+$/, ' $&');
}
