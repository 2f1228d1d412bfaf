import { fold } from './read-answers';

/** A text in an old order that matched nothing. All orders with the same text wait for one decision. */
export interface Question {
  key: string;
  /** `answer` means a typed value, such as a size or a date, that its option could not parse. */
  kind: 'product' | 'option' | 'value' | 'answer' | 'cart';
  /** The option that a value or answer was given for, or a product's old name. */
  subject: string;
  text: string;
  typeId?: number | null;
}

export interface Decision {
  decided: boolean;
  /** The id of the linked product, type or value, or the corrected text of an answer. Null keeps the stand-in. */
  answer: string | null;
  /** The draft that stands in for a product. */
  standInId?: number | null;
}

export type Decisions = ReadonlyMap<string, Decision>;

/** Well within the size of a PostgreSQL index entry. */
const MAX_KEY_LENGTH = 500;

export function questionFor(kind: Question['kind'], text: string, subject = '', typeId?: number): Question {
  const comparable = kind === 'product' ? text : fold(text);
  const key = `${kind} ${typeId ?? ''} ${[...comparable].slice(0, MAX_KEY_LENGTH).join('')}`;
  return { key, kind, subject, text, typeId };
}
