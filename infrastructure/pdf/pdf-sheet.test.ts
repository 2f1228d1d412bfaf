import { expect, test } from 'vitest';
import { pdfText } from '@/testing/orders';
import { FontSet } from './pdf-fonts';
import { layOut, widthOf } from './pdf-lines';
import { newSheet } from './pdf-sheet';

const fonts = new FontSet();
const lines = (text: string, width = 100) => layOut(text, width, fonts.finderFor('DejaVuSans', text));
const glyphsOf = (line) => line.flatMap(({ font, text }) => font.layout(text).glyphs);

/** Each line's characters as they stand on the page, from left to right. */
const drawn = (text: string, width?: number) =>
  lines(text, width).map((line) =>
    String.fromCodePoint(...glyphsOf(line).flatMap((glyph) => glyph.codePoints)),
  );
const reversed = (text: string) => [...text].toReversed().join('');

async function print(...texts: string[]) {
  const sheet = newSheet('Invoice');
  sheet.row(...texts.map((text) => ({ text, width: 1 / texts.length })));
  sheet.row({ text: 'The end', width: 1 });
  return pdfText(await sheet.finish((page, pages) => `Invoice · page ${page} of ${pages}`));
}

test.each([
  ['לקוח לדוגמה', reversed('לקוח לדוגמה')],
  ['הרצל 12, חיפה', `${reversed(', חיפה')}12${reversed('הרצל ')}`],
  ['Monogram: שלום עולם, gold', `Monogram: ${reversed('שלום עולם')}, gold`],
  ['דנה (Oak Ltd) כהן', `${reversed('כהן')} (Oak Ltd) ${reversed('דנה')}`],
  ['ش ١٢٣', '١٢٣ ش'],
  ['\u200fA\u00adda\u200e', 'Ada'],
])('%s is drawn in reading order', (text, expected) => {
  expect(drawn(text)).toEqual([expected]);
});

test('right-to-left text that wraps has its first words on its first line', () => {
  expect(drawn('אחת שתיים שלוש ארבע', 6)).toEqual([reversed('אחת שתיים'), reversed('שלוש ארבע')]);
});

test('Arabic letters are joined', () => {
  const font = fonts.dejaVu('DejaVuSans');
  // The final dal, medial meem, medial hah and initial meem.
  const joined = [0xfeaa, 0xfee4, 0xfea4, 0xfee3].map((form) => font.glyphForCodePoint(form).id);
  expect(glyphsOf(lines('محمد')[0]).map(({ id }) => id)).toEqual(joined);
});

test.each(['王小明', '陳美麗', '髙橋 さくら', '𠮷田', '김민준', 'สมชาย', 'Ada 王 Ζωή', 'לקוח לדוגמה'])(
  '%s has a glyph for every letter, and can be read back from the file',
  async (name) => {
    expect(glyphsOf(lines(name)[0]).map(({ id }) => id)).not.toContain(0);
    expect(await print(name)).toContain(name);
  },
);

test('an Urdu word is set in one font, so that it joins', () => {
  const [line] = lines('طاہر');
  expect(line.map(({ text }) => text)).toEqual(['طاہر']);
  expect(glyphsOf(line).map(({ id }) => id)).not.toContain(0);
});

test('a letter that no font has is marked', () => {
  expect(drawn('A\u{13000}')).toEqual(['A\uFFFD']);
});

test('text without spaces wraps inside its column, and no line starts with a full stop', () => {
  expect(drawn('北京市朝。阳区', 4)).toEqual(['北京市', '朝。阳区']);
  const long = lines('a'.repeat(50), 10);
  expect([long.length, long.every((line) => widthOf(line) <= 10)]).toEqual([4, true]);
});

test('a column that is longer than a page runs on, and its neighbour stays on the first page', async () => {
  const long = Array.from({ length: 100 }, (_, index) => `Line ${index}`).join('\n');
  expect(await print(long, 'Beside')).toMatch(/Line 0.*Beside.*page 1 of 2.*Line 99 The end.*page 2 of 2/);
});
