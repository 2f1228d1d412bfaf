import { sizePattern, splitSizes, type Size } from './sizes';

const MOST_TERMS = 8;
const SNIPPET_LENGTH = 180;

/** Scripts written without spaces, in which a term may be any part of a run of characters. */
const UNSPACED =
  /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}\p{Script=Thai}\p{Script=Lao}\p{Script=Khmer}\p{Script=Myanmar}\p{Script=Tibetan}]/u;

export interface Term {
  text: string;
  /** A plain word is looked up by its start and its stem. Anything else, such as an SKU, is looked for as typed. */
  isWord: boolean;
  /** A size is looked for however it is written. */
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
    ...[...new Set(words)].map((text) => ({ text, isWord: /^\p{L}+$/u.test(text) && !UNSPACED.test(text) })),
  ].slice(0, MOST_TERMS);
}

export interface TextPiece {
  text: string;
  hit: boolean;
}

/** Letters whose mark is part of the letter, so that Unicode does not take it off. */
const PLAIN_LETTERS: Record<string, string> = { ł: 'l', ø: 'o', đ: 'd', ð: 'd', ħ: 'h', ŧ: 't', ı: 'i' };

/** Lower case and without accents, one code unit for each of the original's, so that places in one hold in the other. */
function fold(text: string): string {
  return text.replace(/[^\ud800-\udfff]/g, (unit) =>
    UNSPACED.test(unit)
      ? unit
      : (PLAIN_LETTERS[unit.toLowerCase()] ?? unit.normalize('NFD').toLowerCase()[0] ?? unit),
  );
}

function findHits(text: string, terms: Term[]): RegExpExecArray[] {
  if (terms.length === 0) return [];
  const patterns = terms.map(({ text: term, isWord, size }) => {
    if (size) return sizePattern(size);
    const literal = fold(term).replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
    return isWord ? `(?<!\\p{L})${literal.replace(/(?<=.{3})(ing|es|ed|s)$/u, '')}\\p{L}*` : literal;
  });
  return [...fold(text).matchAll(new RegExp(patterns.join('|'), 'gu'))];
}

/** Text in pieces, with the terms marked. */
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

/** A short stretch of the text around its first hit. */
export function snippet(text: string, terms: Term[]): TextPiece[] {
  const first = findHits(text, terms)[0]?.index ?? 0;
  const lead = Math.max(0, first - SNIPPET_LENGTH / 3);
  const start = lead === 0 ? 0 : lead + text.slice(lead, first).indexOf(' ') + 1;
  const cut = text.slice(start, start + SNIPPET_LENGTH).replace(/^\p{Cs}|\p{Cs}$/gu, '');
  const words = start + SNIPPET_LENGTH < text.length ? `${cut.replace(/ \S{0,20}$/, '')}…` : cut;
  return highlight(`${start > 0 ? '…' : ''}${words.replaceAll('\n', ' ')}`, terms);
}
