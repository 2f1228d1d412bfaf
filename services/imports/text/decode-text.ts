import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { fail, ok, type Result } from '@/domain/shared/result';
import { runAtOnce, type Steps } from '../steps';
import { quote } from '../validation/refuse';
import { bytesInMemory, type Bytes } from './bytes';
import { positionIn } from './position-in';

/** A file's text, with line ends as LF. */
export interface Text {
  /** Enough of it to tell its format and find its header. */
  start: string;
  /** All of it, any number of times. Each piece but the last ends with a line break, a space or a comma. */
  pieces(): Iterable<string>;
}

export interface Decoded<Content = string> {
  text: Content;
  warnings: string[];
}

const START_LENGTH = 100_000;
const SAVE_AGAIN = 'Save the file as UTF-8 ("CSV UTF-8" in a spreadsheet)';

/** First bytes, in hex, of files that people mistake for text. */
const BINARY_SIGNATURES = {
  '504b0304': 'a workbook or a zip file. Unzip it, or save the sheet as "CSV UTF-8"',
  d0cf11e0: 'an Excel workbook. Save the sheet as "CSV UTF-8"',
  '1f8b': 'compressed with gzip. Unpack it first',
};

// The mark of UTF-32LE starts with that of UTF-16LE, so it comes first.
const BYTE_ORDER_MARKS = { fffe0000: 'utf-32le', '0000feff': 'utf-32be', fffe: 'utf-16le', feff: 'utf-16be' };

/** Patterns that appear when another code page is read as Windows-1252, and never in Western languages. */
const MISREAD = new RegExp(
  Object.values({
    unassigned: /\uFFFD/u,
    otherAlphabet: /[\u00a1-\u024f]{4}/u,
    katakana: /ƒ[^\s\d/.,]/u,
    hiragana: /‚\P{ASCII}(?![a-z])/u,
    polishOrCzech: /[a-z][³¹¿¾][a-z]/u,
  })
    .map(({ source }) => source)
    .join('|'),
  'u',
);

/** Finds the encoding in which a file was saved, and checks that all of it is text. */
export function* decodeBytes(bytes: Bytes): Steps<Result<Decoded<Text>>> {
  const [first = Buffer.alloc(0)] = bytes.chunks();
  const container = byFirstBytes(first, BINARY_SIGNATURES);
  if (container) return fail('invalid', `The file is ${container}`);

  const encoding = wideEncodingOf(first) ?? ((yield* isAllUtf8(bytes)) ? 'utf-8' : 'windows-1252');
  const text = textOf(bytes, encoding);
  const binary = yield* find(text, /[\0\p{Cs}]/u);
  if (binary) return fail('invalid', `${binary.place()}: This is not text. ${SAVE_AGAIN}`);
  return encoding === 'windows-1252'
    ? yield* checkWindows1252(text, textOf(bytes, 'utf-8'))
    : ok({ text, warnings: [] });
}

/** `decodeBytes`, for a file that is small enough to hold in memory. */
export function decodeText(bytes: Uint8Array): Result<Decoded> {
  const decoded = runAtOnce(decodeBytes(bytesInMemory(bytes)));
  return decoded.ok ? ok({ ...decoded.value, text: [...decoded.value.text.pieces()].join('') }) : decoded;
}

export function wideEncodingOf(start: Buffer): string | undefined {
  return byFirstBytes(start, BYTE_ORDER_MARKS) ?? unmarkedUtf16(start);
}

function byFirstBytes(buffer: Buffer, table: Record<string, string>): string | undefined {
  const start = buffer.toString('hex', 0, 4);
  return Object.entries(table).find(([signature]) => start.startsWith(signature))?.[1];
}

/** Our formats start with ASCII, which UTF-16 pads with zero bytes. */
function unmarkedUtf16([a, b, c, d]: Buffer): string | undefined {
  if (a && b === 0 && c && d === 0) return 'utf-16le';
  return a === 0 && b && c === 0 && d ? 'utf-16be' : undefined;
}

function* isAllUtf8(bytes: Bytes): Steps<boolean> {
  let carried = Buffer.alloc(0);
  for (const chunk of bytes.chunks()) {
    const joined = Buffer.concat([carried, chunk]);
    // The last character may go on in the next chunk. Every byte of a character but its first is 10xxxxxx.
    const end = Math.max(
      joined.findLastIndex((byte) => byte >> 6 !== 0b10),
      0,
    );
    if (!isUtf8(joined.subarray(0, end)) || joined.length - end > 4) return false;
    carried = joined.subarray(end);
    yield;
  }
  return isUtf8(carried);
}

/** Drops the byte-order mark, and the end-of-file mark that DOS tools leave. */
function* decodePieces(bytes: Bytes, encoding: string): Generator<string> {
  const decoder = iconv.getDecoder(encoding);
  let isFirst = true;
  const normalise = (piece: string): string =>
    (isFirst ? piece.replace(/^\uFEFF+/, '') : piece).replace(/\r\r\n|\r\n?/g, '\n');
  let carried = '';
  for (const chunk of bytes.chunks()) {
    const decoded = decoder.write(chunk);
    const end = Math.max(...['\n', ' ', ','].map((mark) => decoded.lastIndexOf(mark))) + 1;
    if (end > 0) {
      yield normalise(carried + decoded.slice(0, end));
      carried = '';
      isFirst = false;
    }
    carried += decoded.slice(end);
  }
  const last = normalise(carried + (decoder.end() ?? ''));
  yield last.endsWith('\x1a') ? last.slice(0, -1) : last;
}

function textOf(bytes: Bytes, encoding: string): Text {
  const pieces = (): Iterable<string> => decodePieces(bytes, encoding);
  let start = '';
  for (const piece of pieces()) {
    start += piece;
    if (start.length >= START_LENGTH && /\S/.test(piece)) break;
  }
  return { start, pieces };
}

/** The first match of a pattern that cannot span two pieces. */
function* find(text: Text, pattern: RegExp): Steps<{ match: string; place(): string } | undefined> {
  let offset = 0;
  for (const piece of text.pieces()) {
    const found = pattern.exec(piece);
    if (found) return { match: found[0], place: () => positionIn(text.pieces(), offset + found.index) };
    offset += piece.length;
    yield;
  }
  return undefined;
}

/** Any bytes can be read as Windows-1252, so look for signs that they are something else, and say what was assumed. */
function* checkWindows1252(text: Text, asUtf8: Text): Steps<Result<Decoded<Text>>> {
  let validCharacters = 0;
  let brokenCharacters = 0;
  for (const piece of asUtf8.pieces()) {
    validCharacters += piece.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
    brokenCharacters += piece.replace(/[^\uFFFD]+/g, '').length;
    yield;
  }
  const broken = validCharacters >= brokenCharacters && (yield* find(asUtf8, /\uFFFD/));
  if (broken)
    return fail(
      'invalid',
      `${broken.place()}: This is not UTF-8, though other parts of the file are. ${SAVE_AGAIN}`,
    );

  const foreign = yield* find(text, MISREAD);
  if (foreign)
    return fail('invalid', `${foreign.place()}: This is neither UTF-8 nor Windows-1252. ${SAVE_AGAIN}`);

  const sample = quote((yield* find(text, /\w{0,20}\P{ASCII}\p{L}{0,20}/u))?.match ?? '');
  const warning = `The file is not UTF-8, so it was read as Windows-1252. If ${sample} looks wrong, save it as UTF-8 and import it again.`;
  return ok({ text, warnings: [warning] });
}
