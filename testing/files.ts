import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { stringify } from 'csv-stringify/sync';
import iconv from 'iconv-lite';
import { onTestFinished } from 'vitest';

/** A folder with these files in it, which goes when the test ends. */
export function folderOf(files: Record<string, string | Uint8Array>) {
  const folder = mkdtempSync(path.join(tmpdir(), 'bespoke-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), content);
  }
  return folder;
}

export function fileOf(content: string | Uint8Array) {
  return path.join(folderOf({ file: content }), 'file');
}

/** A sheet with a column for every heading that any row has. */
export function sheetOf(rows: Record<string, unknown>[], delimiter = ',') {
  return stringify(rows, { header: true, columns: [...new Set(rows.flatMap(Object.keys))], delimiter });
}

/** The same sheet as people and their spreadsheets save it. */
export function resavings(rows: Record<string, unknown>[]): Record<string, Buffer> {
  const shouted = rows.map((row) =>
    Object.fromEntries(Object.entries(row).map(([heading, cell]) => [` ${heading.toUpperCase()}`, cell])),
  );
  return {
    'with a byte-order mark and CRLF': Buffer.from(`\uFEFF${sheetOf(rows).replaceAll('\n', '\r\n')}`),
    'as UTF-16 with tabs': iconv.encode(sheetOf(rows, '\t'), 'utf-16le', { addBOM: true }),
    'as Windows-1252 with semicolons': iconv.encode(sheetOf(rows, ';'), 'windows-1252'),
    'under a title, with blank rows and capitals': Buffer.from(`My export\n\n${sheetOf(shouted)}\n,,\n`),
  };
}

/** A string in the form that an import's readers take. */
export function textFrom(text: string) {
  return { start: text, pieces: () => [text] };
}
