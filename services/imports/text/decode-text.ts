import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { fail, ok, type Result } from '@/domain/shared/result';
import { quote } from '../validation/refuse';
import { positionIn } from './position-in';

export interface Decoded {
  text: string;
  warnings: string[];
}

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

/** Decodes a file in whichever encoding it was saved. Line ends become LF. */
export function decodeText(bytes: Uint8Array): Result<Decoded> {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.byteLength);
  const container = byFirstBytes(buffer, BINARY_SIGNATURES);
  if (container) return fail('invalid', `The file is ${container}`);

  const wide = wideEncodingOf(buffer);
  const isWindows1252 = !wide && !isUtf8(buffer);
  const text = normaliseLines(iconv.decode(buffer, wide ?? (isWindows1252 ? 'windows-1252' : 'utf-8')));

  const binary = text.search(/[\0\p{Cs}]/u);
  if (binary >= 0) return fail('invalid', `${positionIn(text, binary)}: This is not text. ${SAVE_AGAIN}`);
  return isWindows1252
    ? checkWindows1252(text, normaliseLines(buffer.toString('utf-8')))
    : ok({ text, warnings: [] });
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

/** Also drops the byte-order mark, and the end-of-file mark that DOS tools leave. */
function normaliseLines(text: string): string {
  const lines = text.replace(/^\uFEFF+/, '').replace(/\r\r\n|\r\n?/g, '\n');
  return lines.endsWith('\x1a') ? lines.slice(0, -1) : lines;
}

/** Any bytes can be read as Windows-1252, so look for signs that they are something else, and say what was assumed. */
function checkWindows1252(text: string, asUtf8: string): Result<Decoded> {
  const validCharacters = asUtf8.replace(/[\p{ASCII}\uFFFD]+/gu, '').length;
  const brokenCharacters = asUtf8.replace(/[^\uFFFD]+/g, '').length;
  if (validCharacters >= brokenCharacters) {
    const place = positionIn(asUtf8, asUtf8.indexOf('\uFFFD'));
    return fail('invalid', `${place}: This is not UTF-8, though other parts of the file are. ${SAVE_AGAIN}`);
  }

  const foreign = text.search(MISREAD);
  if (foreign >= 0) {
    return fail(
      'invalid',
      `${positionIn(text, foreign)}: This is neither UTF-8 nor Windows-1252. ${SAVE_AGAIN}`,
    );
  }

  const sample = quote(/\w{0,20}\P{ASCII}\p{L}{0,20}/u.exec(text)?.[0] ?? '');
  const warning = `The file is not UTF-8, so it was read as Windows-1252. If ${sample} looks wrong, save it as UTF-8 and import it again.`;
  return ok({ text, warnings: [warning] });
}
