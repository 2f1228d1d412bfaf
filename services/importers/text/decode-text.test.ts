import iconv from 'iconv-lite';
import { expect, it } from 'vitest';
import { ok } from '@/domain/result';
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

it('refuses another code page', () => {
  expect(refusal(iconv.encode('Title\nПодушка', 'windows-1251'))).toMatch(
    /^Line 2, column 1: This is neither UTF-8 nor/,
  );
});

it('points at a stray byte in UTF-8', () => {
  expect(refusal(Buffer.concat([Buffer.from('Crème\nab'), Buffer.of(0xe9)]))).toMatch(
    /^Line 2, column 3: This is not UTF-8/,
  );
});

it('recognises a workbook', () => {
  expect(refusal(Buffer.from('PK\x03\x04'))).toMatch(/^The file is a workbook/);
});
