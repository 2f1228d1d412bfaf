import bidiFactory from 'bidi-js';
import type { Font } from 'fontkit';
import { LineBreaker } from 'linebreak';
import { hasLetter, type FontFinder } from './pdf-fonts';

const bidi = bidiFactory();
const graphemes = new Intl.Segmenter();

/** Direction marks, soft hyphens and the like guide the layout and are not drawn. Joiners stay, since they shape letters. */
const NOT_DRAWN = /(?![\u200c\u200d])[\p{Default_Ignorable_Code_Point}\p{Cc}]/gu;

/** Text of one font and one direction, ready to be drawn. */
export interface Run {
  text: string;
  font: Font;
  /** In ems. */
  width: number;
}

/** A line's runs, from left to right. */
export type Line = Run[];

/** A grapheme: one letter with its combining marks. */
interface Letter {
  text: string;
  font: Font;
  /** Its depth in the Unicode bidirectional algorithm. An odd level reads from right to left. */
  level: number;
}

/** Neighbouring letters that can be shaped together. */
type Group = [Letter, ...Letter[]];

export function widthOf(runs: Run[]): number {
  return runs.reduce((sum, { width }) => sum + width, 0);
}

function toRun(letters: Group): Run {
  const [{ font, level }] = letters;
  const isRightToLeft = level % 2 === 1;
  const texts = letters.map(({ text }) => (isRightToLeft ? (bidi.getMirroredCharacter(text) ?? text) : text));
  const shaped = font.layout(texts.join(''));
  // The font engine takes the direction from the script, so it is wrong for lone punctuation and for Arabic digits.
  if ((shaped.direction === 'rtl') !== isRightToLeft) texts.reverse();
  return { text: texts.join(''), font, width: shaped.advanceWidth / font.unitsPerEm };
}

/** The font engine shapes one script at a time. */
function scriptOf({ text }: Letter): 'arabic' | 'hebrew' | undefined {
  if (/\p{Script=Arabic}/u.test(text)) return 'arabic';
  return /\p{Script=Hebrew}/u.test(text) ? 'hebrew' : undefined;
}

function groupLetters(letters: Letter[]): Group[] {
  const groups: Group[] = [];
  let script: string | undefined;
  for (const letter of letters) {
    const group = groups.at(-1);
    const own = scriptOf(letter);
    const isSameScript = !own || !script || own === script;
    if (group?.[0].font === letter.font && group[0].level === letter.level && isSameScript) {
      group.push(letter);
      script ??= own;
    } else {
      groups.push([letter]);
      script = own;
    }
  }
  return groups;
}

/** Rule L2 of the bidirectional algorithm: deeper levels are ordered first, and a right-to-left level is then reversed. */
function leftToRight(groups: Group[], level = 0): Run[] {
  const pieces: Run[][] = [];
  let deeper: Group[] = [];
  const flushDeeper = (): void => {
    if (deeper.length > 0) pieces.push(leftToRight(deeper, level + 1));
    deeper = [];
  };
  for (const group of groups) {
    if (group[0].level > level) deeper.push(group);
    else {
      flushDeeper();
      pieces.push([toRun(group)]);
    }
  }
  flushDeeper();
  return (level % 2 === 1 ? pieces.toReversed() : pieces).flat();
}

function trimEnd(letters: Letter[]): Letter[] {
  return letters.slice(0, letters.findLastIndex(({ text }) => text !== ' ') + 1);
}

function measure(letters: Letter[]): number {
  return widthOf(groupLetters(letters).map(toRun));
}

/** Splits a paragraph at each place where a line may break. */
function wordsOf(paragraph: string, findFont: FontFinder): Letter[][] {
  const { levels } = bidi.getEmbeddingLevels(paragraph);
  const breaks = new Set([...new LineBreaker(paragraph)].map(({ position }) => position));
  const words: Letter[][] = [[]];
  for (const { segment, index } of graphemes.segment(paragraph)) {
    if (breaks.has(index)) words.push([]);
    const text = segment.replace(NOT_DRAWN, '');
    if (!text) continue;
    const font = findFont(text);
    // A letter that no font has is drawn as the replacement character, so that it does not vanish unnoticed.
    words.at(-1)?.push({ text: hasLetter(font, text) ? text : '\uFFFD', font, level: levels[index] ?? 0 });
  }
  return words;
}

function wrap(words: Letter[][], width: number): Letter[][] {
  const lines: Letter[][] = [[]];
  let used = 0;
  // A word that is wider than the column is broken wherever it has to be.
  const pieces = words.flatMap((word) =>
    measure(trimEnd(word)) > width ? word.map((letter) => [letter]) : [word],
  );
  for (const piece of pieces) {
    const visible = measure(trimEnd(piece));
    if (used > 0 && visible > 0 && used + visible > width) {
      lines.push([]);
      used = 0;
    }
    lines.at(-1)?.push(...piece);
    used += measure(piece);
  }
  return lines;
}

/**
 * Breaks text into lines of at most `width` ems. PDFKit would use one font and put every word to the right of the last.
 * Lines are broken in reading order, and only then put in the order in which they are drawn.
 */
export function layOut(text: string, width: number, findFont: FontFinder): Line[] {
  if (text === '') return [];
  return text
    .normalize('NFC')
    .replaceAll('\t', ' ')
    .replace(/\r?\n$/, '')
    .split(/\r\n|[\n\r\u2028\u2029]/)
    .flatMap((paragraph) => wrap(wordsOf(paragraph, findFont), width))
    .map((letters) => leftToRight(groupLetters(trimEnd(letters))));
}
