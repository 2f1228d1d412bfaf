import format, { type CompiledMessage, type FormatOptions } from '@eloqnt/icu-minify/format';
import type { MessageKey, TagOf } from '../messages/keys';
import { countryName } from '../shared/countries';
import { formatDate, formatInstant } from '../shared/dates';
import { formatMoney } from '../shared/money';
import type { Phrase, Values, ValuesArgument, ValuesOf } from '../shared/phrase';

/** Compiled messages, by section and then by name. */
export type Catalogue = Partial<Record<string, Record<string, CompiledMessage>>>;

/** Who is reading. The language chooses the words, and the locale how numbers, money and dates are written. */
export interface Reading {
  language: string;
  locale: string;
  timeZone: string;
}

type Tags<Key, Node> = Record<TagOf<Key>, (children: (string | Node)[]) => Node>;

export interface Translator extends Reading {
  /** A message in words: `t('basket.itemCount', { count })`. */
  <Key extends MessageKey>(key: Key, ...values: ValuesArgument<Key>): string;
  /** A phrase in words, such as one that a rule returned. */
  say(phrase: Phrase): string;
  say(phrase: Phrase | undefined): string | undefined;
  /** A message with tags, as its parts. Each tag is given as a function of what it encloses. `rich` uses this. */
  parts<Key extends MessageKey, Node>(key: Key, values: ValuesOf<Key> & Tags<Key, Node>): (string | Node)[];
  /** An amount in minor units. */
  money(amount: number, currency: string): string;
  number(value: number): string;
  catalogue: Catalogue;
}

const made = new Map<string, unknown>();

/** Intl's objects are kept, since making one costs a hundred times as much as using it. */
function kept<T, Options>(
  Kind: new (locale: string, options?: Options) => T,
  locale: string,
  options?: Options,
): T {
  const key = `${Kind.name} ${locale} ${JSON.stringify(options)}`;
  if (!made.has(key)) made.set(key, new Kind(locale, options));
  return made.get(key) as T;
}

export function createTranslator(catalogue: Catalogue, reading: Reading): Translator {
  const { language, locale, timeZone } = reading;
  const formatters: FormatOptions['formatters'] = {
    getNumberFormat: (_, options) => kept(Intl.NumberFormat, locale, options),
    getDateTimeFormat: (_, options) => kept(Intl.DateTimeFormat, locale, options),
    getPluralRules: (_, options) => kept(Intl.PluralRules, language, options),
  };
  const number = (value: number): string => kept(Intl.NumberFormat, locale).format(value);
  const money = (amount: number, currency: string): string => formatMoney(amount, { currency, locale });

  function parts<Node>(key: string, values: Values = {}): (string | Node)[] {
    const [section = '', name = ''] = key.split('.');
    const compiled = catalogue[section]?.[name];
    if (typeof compiled === 'string') return [compiled];
    if (!compiled) {
      // The key is more use to a shopper than an error page.
      console.error(`The message ${key} is missing. In the browser, <Messages> must name its section.`);
      return [key];
    }
    const worded = Object.entries(values).map(([placeholder, value]) => [
      placeholder,
      typeof value === 'object' ? say(value) : value,
    ]);
    return [format<Node>(compiled, locale, Object.fromEntries(worded), { formatters })].flat() as Node[];
  }

  function translate(key: string, values?: Values): string {
    return parts(key, values).join('');
  }

  function say(phrase: Phrase): string {
    if (typeof phrase === 'string') return phrase;
    switch (phrase.phrase) {
      case 'message':
        return translate(phrase.key, phrase.values);
      case 'money':
        return money(phrase.amount, phrase.currency);
      case 'number':
        return phrase.isPlain
          ? kept(Intl.NumberFormat, locale, { useGrouping: false }).format(phrase.value)
          : number(phrase.value);
      case 'day':
        return formatDate(phrase.date, locale);
      case 'moment':
        return formatInstant(new Date(phrase.instant), reading);
      case 'country':
        return countryName(phrase.code, locale);
      case 'list':
        return kept(Intl.ListFormat, language, { type: phrase.type }).format(phrase.items.map(say));
      case 'joined':
        return phrase.parts.map(say).join(phrase.separator);
    }
  }

  // The keys and values are typed for callers. In here they are only strings and records.
  return Object.assign(translate, {
    language,
    locale,
    timeZone,
    catalogue,
    say: (phrase?: Phrase) => phrase && say(phrase),
    parts,
    money,
    number,
  }) as Translator;
}
