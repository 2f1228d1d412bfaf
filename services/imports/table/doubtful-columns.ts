import type { Topic } from '@/domain/imports/run';
import type { Problem } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { quote } from '../validation/refuse';
import words from './heading-words.json' with { type: 'json' };

/** A column that matches no field, but may affect what a shopper pays or sees. */
export interface Doubt {
  heading: string;
  topic: Topic;
}

/** Lower case, with no accents and with a space between words, also between those of camelCase. */
function wordsOf(text: string): string {
  return text
    .replace(/(?<=\p{Ll})(?=\p{Lu})/gu, ' ')
    .toLowerCase()
    .normalize('NFKD')
    .replace(/(?<=[a-zα-ωа-я])\p{M}/gu, '')
    .normalize('NFC')
    .replace(/[^\p{L}\p{M}]+/gu, ' ')
    .trim();
}

/** A listed word must be a whole word of the heading, except on a side where it has a `*`. */
function anyOf(listed: string[]): RegExp {
  const patterns = listed.map(
    (word) =>
      `${word.startsWith('*') ? '' : '(?:^| )'}${wordsOf(word)}${word.endsWith('*') ? '' : '(?: |$)'}`,
  );
  return new RegExp(patterns.join('|'), 'u');
}

const TOPICS = (['price', 'stock', 'visibility'] as const).map((topic) => ({
  topic,
  pattern: anyOf(words[topic].words),
  // The exceptions include a cost price, a low-stock alert, and whether an attribute is visible.
  unless: anyOf(words[topic].unless),
}));

/** Words for the date on which a row was created or changed. */
const TIMESTAMP_WORDS = anyOf(words.history);

/** A plug-in's custom field cannot affect the other shop's price or stock, unless it matches `BUILT_IN_FIELD`. */
const CUSTOM_FIELD = /^(?:meta|méta|мета|(?:variant )?metafield)\s*:|\.metafields\./i;
const BUILT_IN_FIELD =
  /:\s*_(?:(?:regular_|sale_)?price|sale_price_dates_\w+|stock(?:_status)?|visibility)$/i;

/**
 * Guesses what a column is about from its heading, in any language of `heading-words.json`. A column that may hold
 * the dates of a sale counts as `price`, whatever the language of its heading.
 */
export function topicOf(heading: string, mayBeSaleDate = false): Topic | undefined {
  const text = wordsOf(heading);
  if (CUSTOM_FIELD.test(heading) && !BUILT_IN_FIELD.test(heading)) return undefined;
  if (mayBeSaleDate && !TIMESTAMP_WORDS.test(text)) return 'price';
  return TOPICS.find(({ pattern, unless }) => pattern.test(text) && !unless.test(text))?.topic;
}

export function looksLikeDate(text: string): boolean {
  return /^(?:\d{4}[./-]\d\d?[./-]\d\d?|\d\d?[./-]\d\d?[./-]\d{4}|\d\d?\/\d\d?\/\d\d)(?:$|[T, ])/.test(text);
}

const QUESTION = 'Say what it is, or that it is to be left out';

export function asksAboutColumns({ detail }: Problem): boolean {
  return inEnglish(detail).includes(QUESTION);
}

export function describeDoubt({ heading, topic }: Doubt): string {
  return `The column ${quote(heading)} is not one that we know, and may bear on ${topic}. ${QUESTION}`;
}
