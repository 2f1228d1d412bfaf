import { withoutInvisible } from './invisible';

/** ISO 3166-1 alpha-2, and XK for Kosovo. */
const CODES =
  `AD AE AF AG AI AL AM AO AQ AR AS AT AU AW AX AZ BA BB BD BE BF BG BH BI BJ BL BM BN BO BQ BR BS BT BV BW BY
  BZ CA CC CD CF CG CH CI CK CL CM CN CO CR CU CV CW CX CY CZ DE DJ DK DM DO DZ EC EE EG EH ER ES ET FI FJ FK
  FM FO FR GA GB GD GE GF GG GH GI GL GM GN GP GQ GR GS GT GU GW GY HK HM HN HR HT HU ID IE IL IM IN IO IQ IR
  IS IT JE JM JO JP KE KG KH KI KM KN KP KR KW KY KZ LA LB LC LI LK LR LS LT LU LV LY MA MC MD ME MF MG MH MK
  ML MM MN MO MP MQ MR MS MT MU MV MW MX MY MZ NA NC NE NF NG NI NL NO NP NR NU NZ OM PA PE PF PG PH PK PL PM
  PN PR PS PT PW PY QA RE RO RS RU RW SA SB SC SD SE SG SH SI SJ SK SL SM SN SO SR SS ST SV SX SY SZ TC TD TF
  TG TH TJ TK TL TM TN TO TR TT TV TW TZ UA UG UM US UY UZ VA VC VE VG VI VN VU WF WS XK YE YT ZA ZM ZW`.split(
    /\s+/,
  );

export function isCountryCode(code: string): boolean {
  return CODES.includes(code);
}

type Country = { code: string; name: string };

const countriesByLocale = new Map<string, Country[]>();

const namesByLocale = new Map<string, Intl.DisplayNames>();

function namesIn(locale: string): Intl.DisplayNames {
  const names = namesByLocale.get(locale) ?? new Intl.DisplayNames(locale, { type: 'region' });
  namesByLocale.set(locale, names);
  return names;
}

function nameCountries(locale: string): Country[] {
  const names = namesIn(locale);
  const { compare } = new Intl.Collator(locale);
  return CODES.map((code) => ({ code, name: names.of(code) ?? code })).sort((a, b) =>
    compare(a.name, b.name),
  );
}

/** In order of name. The list is cached, since every checkout needs it, so callers must not alter it. */
export function listCountries(locale: string): Country[] {
  const countries = countriesByLocale.get(locale) ?? nameCountries(locale);
  countriesByLocale.set(locale, countries);
  return countries;
}

export function countryName(code: string, locale: string): string {
  return namesIn(locale).of(code) ?? code;
}

let codesByName: Map<string, string> | undefined;

/** Finds a country's code, given either the code or the country's English name. */
export function countryCodeOf(text: string): string | undefined {
  codesByName ??= new Map(
    [...listCountries('en'), { code: 'GB', name: 'UK' }, { code: 'US', name: 'USA' }].map(
      ({ code, name }) => [name.toUpperCase(), code],
    ),
  );
  const wanted = withoutInvisible(text).trim().toUpperCase();
  return isCountryCode(wanted) ? wanted : codesByName.get(wanted);
}
