import { fold } from './read-answers';

/** A text that matched nothing. All orders with the same one wait on one decision. */
export interface Question {
  key: string;
  /** `answer` is what an option that has no list of values could not read. */
  kind: 'product' | 'option' | 'value' | 'answer' | 'cart';
  /** The option that a value or answer was given for, or a product's old name. */
  subject: string;
  text: string;
  typeId?: number | null;
}

export interface Decision {
  decided: boolean;
  /** The id of the product, type or value that it is, or what an answer should read. Null leaves it as a stand-in. */
  answer: string | null;
  /** The draft that stands in for a product. */
  standInId?: number | null;
}

export type Decisions = ReadonlyMap<string, Decision>;

/** The longest that an index takes, with room to spare. */
const LONGEST_KEY = 500;

export function ask(kind: Question['kind'], text: string, subject = '', typeId?: number): Question {
  const key = `${kind} ${typeId ?? ''} ${[...(kind === 'product' ? text : fold(text))].slice(0, LONGEST_KEY).join('')}`;
  return { key, kind, subject, text, typeId };
}
