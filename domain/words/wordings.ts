import { builtInTexts, shippedTexts } from './built-in';
import { leftOut, wordingFault } from './check-wording';
import type { Texts } from './compile';
import { sourceTexts } from './english';

// A wording is an owner's own text for one message in one language.

/** A message as an owner sees it in one language. */
export interface MessageRow {
  key: string;
  english: string;
  /** Undefined if the shop has no built-in words in this language, so that shoppers get the English. */
  builtIn?: string;
  wording?: string;
  /** Why the wording is not in use, which happens if an upgrade takes away a placeholder that it needs. */
  fault?: string;
}

export const messageFilters = {
  all: 'All messages',
  reworded: 'In your own words',
  missing: 'Not translated',
} as const;

export function listMessages(language: string, wordings: Texts): MessageRow[] {
  const shipped = shippedTexts(language);
  return Object.entries(sourceTexts).map(([key, english]) => {
    const wording = wordings[key];
    return { key, english, builtIn: shipped?.[key], wording, fault: wording && wordingFault(key, wording) };
  });
}

export function isMissing({ builtIn, wording, fault }: MessageRow): boolean {
  return builtIn === undefined && (wording === undefined || fault !== undefined);
}

function fold(text: string): string {
  return text.normalize('NFKD').replace(/\p{M}/gu, '').replaceAll('’', "'").toLowerCase();
}

/** The messages that have every word of a search, in their key or in any of their texts. Those that say just that come first. */
export function findMessages(rows: MessageRow[], search: string, filter: string): MessageRow[] {
  const wanted = fold(search).trim();
  const textsOf = ({ key, english, builtIn = '', wording = '' }: MessageRow): string[] =>
    [key, english, builtIn, wording].map(fold);
  const isExact = (row: MessageRow): number => Number(wanted !== '' && textsOf(row).includes(wanted));
  return rows
    .filter((row) =>
      filter === 'reworded' ? row.wording !== undefined : filter !== 'missing' || isMissing(row),
    )
    .filter((row) => wanted.split(/\s+/).every((word) => textsOf(row).join('\n').includes(word)))
    .sort((a, b) => isExact(b) - isExact(a));
}

/** What shoppers read in a language: the owner's wording of each message, or else the built-in text. */
export function textsInUse(language: string, wordings: Texts): Texts {
  const usable = Object.entries(wordings).filter(([key, text]) => !wordingFault(key, text));
  return { ...builtInTexts(language), ...Object.fromEntries(usable) };
}

export interface Rewording {
  language: string;
  /** By key. An empty text goes back to the built-in one. */
  texts: Texts;
  /** Whether a text may leave out a placeholder that the built-in one shows. */
  mayLeaveOut?: boolean;
}

export interface WordingChanges {
  saved: Texts;
  removed: string[];
  /** By key. Nothing may be stored unless this is empty. */
  faults: Texts;
}

export function tidyWording(text: string): string {
  return text.replace(/\r\n?/g, '\n').trim().normalize('NFC');
}

function refusalOf(key: string, text: string, mayLeaveOut?: boolean): string | undefined {
  const fault = wordingFault(key, text);
  const missing = fault || !text || mayLeaveOut ? [] : leftOut(key, text);
  return missing.length > 0
    ? `This leaves out ${missing.join(', ')}. Put that back, or allow placeholders to be left out.`
    : fault;
}

/** What a rewording changes. A text that equals the built-in one is not stored, so it follows later releases. */
export function planRewording({ language, texts, mayLeaveOut }: Rewording, stored: Texts): WordingChanges {
  const shipped = shippedTexts(language) ?? {};
  const saved = new Map<string, string>();
  const faults = new Map<string, string>();
  const removed: string[] = [];
  for (const [key, typed] of Object.entries(texts)) {
    const text = tidyWording(typed);
    if (text === stored[key]) continue;
    const isBuiltIn = Object.hasOwn(shipped, key) && text === tidyWording(shipped[key] ?? '');
    const fault = isBuiltIn ? undefined : refusalOf(key, text, mayLeaveOut);
    if (fault) faults.set(key, fault);
    else if (text && !isBuiltIn) saved.set(key, text);
    else if (Object.hasOwn(stored, key)) removed.push(key);
  }
  return { saved: Object.fromEntries(saved), removed, faults: Object.fromEntries(faults) };
}

export interface WordingPreview {
  examples: string[];
  mail?: { subject: string; html: string };
}
