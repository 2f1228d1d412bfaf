import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { ok } from '@/domain/shared/result';
import { decodeText } from './decode-text';

function refusal(bytes: Uint8Array): string {
  const result = decodeText(bytes);
  return result.ok ? '' : result.problem.detail;
}

it.each(['utf-8', 'utf-16le', 'utf-16be'])('reads %s with or without a byte-order mark', (encoding) => {
  for (const addBOM of [true, false]) {
    expect(decodeText(iconv.encode('Crème\r\n€5\r', encoding, { addBOM }))).toEqual(
      ok({ text: 'Crème\n€5\n', warnings: [] }),
    );
  }
});

it('reads Windows-1252 and shows a word to check', () => {
  expect(decodeText(iconv.encode('A Crème €5', 'windows-1252'))).toEqual(
    ok({ text: 'A Crème €5', warnings: [expect.stringContaining('If "Crème" looks wrong')] }),
  );
});

it.each([
  ['windows-1251', 'Подушка', 1],
  ['shift_jis', 'クッション', 1],
  ['shift_jis', 'この箱', 1],
  ['gbk', '靠垫套', 1],
  ['windows-1250', 'Biały obrus', 3],
])('refuses %s, as in %s', (encoding, name, column) => {
  expect(refusal(iconv.encode(`Title\n${name}`, encoding))).toMatch(
    `Line 2, column ${column}: This is neither UTF-8 nor`,
  );
});

it.each(['50 mm ƒ/1.8', '‚Äpfel‘', '2 m³ of oak', '¿Qué?', 'S–M–L', 'rock’n’roll'])(
  'does not take %s for another code page',
  (text) => expect(decodeText(iconv.encode(text, 'windows-1252'))).toMatchObject(ok({ text })),
);

it('points at a stray byte in UTF-8', () => {
  expect(refusal(Buffer.concat([Buffer.from('Crème\nab'), Buffer.of(0xe9)]))).toMatch(
    /^Line 2, column 3: This is not UTF-8/,
  );
});

it('recognises a workbook', () => {
  expect(refusal(Buffer.from('PK\x03\x04'))).toMatch(/^The file is a workbook/);
});
