import type { MessageKey, PlaceholdersOf } from '../messages/keys';

/**
 * Something to be said, before it is known who will read it. Rules return phrases, and a `Translator` puts them into
 * words. A phrase is plain JSON, so it can be stored or sent to the browser. A string is said as it is.
 */
export type Phrase =
  | string
  | Message
  | { phrase: 'money'; amount: number; currency: string }
  | { phrase: 'number'; value: number; isPlain?: boolean }
  | { phrase: 'day'; date: string }
  | { phrase: 'moment'; instant: string }
  | { phrase: 'country'; code: string }
  | { phrase: 'list'; items: Phrase[]; type: 'conjunction' | 'disjunction' }
  | { phrase: 'joined'; parts: Phrase[]; separator: string };

export interface Message {
  phrase: 'message';
  key: MessageKey;
  values?: Values;
}

export type Values = Record<string, Phrase | number>;

export type ValuesOf<Key> = PlaceholdersOf<Key, Phrase | number>;

/** The arguments that follow a key: its values, or nothing if the message has no placeholders. */
export type ValuesArgument<Key> = keyof ValuesOf<Key> extends never ? [] : [values: ValuesOf<Key>];

/** A message of the catalogue, with the values for its placeholders. */
export function message<Key extends MessageKey>(key: Key, ...[values]: ValuesArgument<Key>): Message {
  return values ? { phrase: 'message', key, values: values as Values } : { phrase: 'message', key };
}

/** An amount in minor units: "£12.50". */
export function money(amount: number, currency: string): Phrase {
  return { phrase: 'money', amount, currency };
}

/** An amount that is added or taken off: "+£12.50". */
export function signedMoney(amount: number, currency: string): Phrase {
  return joined([amount < 0 ? '−' : '+', money(Math.abs(amount), currency)], '');
}

/** A number outside a message: "1,250.5". Inside one, write `{width, number}`. */
export function numeral(value: number): Phrase {
  return { phrase: 'number', value };
}

/** A number as it would be typed, with no separator between its thousands: "1250.5". */
export function plainNumber(value: number): Phrase {
  return { phrase: 'number', value, isPlain: true };
}

/** A calendar date, given as YYYY-MM-DD: "31 December 2030". */
export function day(date: string): Phrase {
  return { phrase: 'day', date };
}

/** A date and time on the shop's clocks: "31 Dec 2030, 14:05". */
export function moment(instant: Date): Phrase {
  return { phrase: 'moment', instant: instant.toISOString() };
}

/** A country's name, given its ISO code. */
export function country(code: string): Phrase {
  return { phrase: 'country', code };
}

/** "Oak, ash and elm". */
export function allOf(items: Phrase[]): Phrase {
  return { phrase: 'list', items, type: 'conjunction' };
}

/** "Oak, ash or elm". */
export function oneOf(items: Phrase[]): Phrase {
  return { phrase: 'list', items, type: 'disjunction' };
}

/** Whole sentences or lines, one after another. Never build a sentence with it, since word order differs by language. */
export function joined(parts: Phrase[], separator = ' '): Phrase {
  return { phrase: 'joined', parts, separator };
}

/** Whether two phrases say the same, which `===` cannot tell. */
export function isSamePhrase(a: Phrase, b: Phrase): boolean {
  return JSON.stringify(a) === JSON.stringify(b);
}
