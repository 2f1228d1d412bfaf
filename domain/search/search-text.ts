import { sizePattern, splitSizes, type Size } from './sizes';

const MAX_TERMS = 8;
const SNIPPET_LENGTH = 180;

/** Scripts written without spaces, in which a term may be any part of a run of characters. */
const UNSPACED_SCRIPT =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}\p{Script=Tibetan}]/u;

export interface Term {
  text: string;
  /** A plain word matches by prefix or by stem. Anything else, such as an SKU, must match as it was typed. */
  isWord: boolean;
  /** Set if the term is a size, which matches however it is written. */
  size?: Size;
}

export function searchTerms(query: string): Term[] {
  const { sizes, rest } = splitSizes(
    query
      .slice(0, 200)
      .normalize('NFKC')
      .replace(/[\p{Cc}\p{Cs}]/gu, ' ')
      .toLowerCase(),
  );
  const words = rest
    .flatMap((text) => text.split(/\s+/))
    .map((part) => part.replace(/^[^\p{L}\p{N}]+|[^\p{L}\p{N}\p{M}%+#]+$/gu, ''))
    .filter(Boolean);
  return [
    ...sizes.map(({ text, ...size }) => ({ text, isWord: false, size })),
    ...[...new Set(words)].map((text) => ({
      text,
      isWord: /^\p{L}+$/u.test(text) && !UNSPACED_SCRIPT.test(text),
    })),
  ].slice(0, MAX_TERMS);
}

export interface TextPiece {
  text: string;
  hit: boolean;
}

/** Letters whose stroke Unicode normalisation does not remove. */
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', ı: 'i' };

/** Lowers the case and removes accents. The length does not change, so an index into the result fits the original too. */
function fold(text: string): string {
  return text.replace(/[^\ud800-\udfff]/g, (unit) =>
    UNSPACED_SCRIPT.test(unit)
      ? unit
      : (PLAIN_LETTERS[unit.toLowerCase()] ?? unit.normalize('NFD').toLowerCase()[0] ?? unit),
  );
}

function findHits(text: string, terms: Term[]): RegExpExecArray[] {
  if (terms.length === 0) return [];
  const folded = fold(text);
  // A pattern with the class of all letters takes a millisecond to compile, and most text has only the plain ones.
  const letter = /(?![a-z])\p{L}/u.test(folded) ? '\\p{L}' : '[a-z]';
  const patterns = terms.map(({ text: term, isWord, size }) => {
    if (size) return sizePattern(size);
    const literal = fold(term).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return isWord ? `(?<!${letter})${literal.replace(/(?<=.{3})(ing|es|ed|s)$/u, '')}${letter}*` : literal;
  });
  return [...folded.matchAll(new RegExp(patterns.join('|'), 'gu'))];
}

/** Splits text into pieces, and marks those that match a term. */
export function highlight(text: string, terms: Term[]): TextPiece[] {
  const pieces: TextPiece[] = [];
  let from = 0;
  for (const { index, 0: found } of findHits(text, terms)) {
    pieces.push(
      { text: text.slice(from, index), hit: false },
      { text: text.slice(index, index + found.length), hit: true },
    );
    from = index + found.length;
  }
  return [...pieces, { text: text.slice(from), hit: false }].filter((piece) => piece.text !== '');
}

/** Cuts out a short part of the text around its first match, and highlights it. */
export function snippet(text: string, terms: Term[]): TextPiece[] {
  const first = findHits(text, terms)[0]?.index ?? 0;
  const earliest = Math.max(0, first - SNIPPET_LENGTH / 3);
  const start = earliest === 0 ? 0 : earliest + text.slice(earliest, first).indexOf(' ') + 1;
  const cut = text.slice(start, start + SNIPPET_LENGTH).replace(/^\p{Cs}|\p{Cs}$/gu, '');
  const words = start + SNIPPET_LENGTH < text.length ? `${cut.replace(/ \S{0,20}$/, '')}…` : cut;
  return highlight(`${start > 0 ? '…' : ''}${words.replaceAll('\n', ' ')}`, terms);
}
