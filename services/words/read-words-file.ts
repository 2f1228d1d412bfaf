import { z } from 'zod';
import { baseOf, englishName } from '@/domain/languages/language';
import { canonicalTag } from '@/domain/languages/tags';
import { withoutInvisible } from '@/domain/shared/invisible';
import { fail, ok, type Result } from '@/domain/shared/result';
import { sourceTexts } from '@/domain/words/english';
import { findHeader } from '../imports/table/find-header';
import type { TableFormat } from '../imports/table/match-headings';
import { splitRecords } from '../imports/table/split-records';
import { decodeText } from '../imports/text/decode-text';

export interface WordsEntry {
  key: string;
  text: string;
  /** Where it is in the file, such as "Row 12, basket.addToBasket". */
  place: string;
}

/** "Words" or "Translation", which may be followed by a language's code in brackets. */
const WORDS_HEADING = /^\W*(?:words|translation|text)[\s_-]*[(（]?\s*([\w-]*)\W*$/i;

const sheet: TableFormat<string> = {
  columns: { key: ['Key', 'Message', 'ID'] },
  repeating: { words: WORDS_HEADING },
  recognises: (fields) => fields.has('key') && fields.size > 1,
};

const words = z.preprocess((text) => text ?? '', z.string());
const jsonFile = z.record(z.string(), z.union([words, z.record(z.string(), words)]));

const keysByLowerCase = new Map(Object.keys(sourceTexts).map((key) => [key.toLowerCase(), key]));

function entry(typedKey: string, text: string, row?: number): WordsEntry {
  const tidied = withoutInvisible(typedKey).trim();
  const key = keysByLowerCase.get(tidied.toLowerCase()) ?? tidied;
  return { key, text, place: [row && `Row ${row}`, key.slice(0, 80)].filter(Boolean).join(', ') };
}

/** Takes off the apostrophe that keeps a spreadsheet from running a cell. No-break spaces stay, since French needs them. */
function unguard(cell: string): string {
  return cell.replace(/^'(?=[=+@＝＋＠－-])/, '');
}

function readSheet(text: string, language: string): Result<WordsEntry[]> {
  const header = findHeader(text, sheet);
  if (!header)
    return fail(
      'invalid',
      'The file needs a column headed “Key” and one headed “Words”, or to be JSON that starts with {. Download this language’s file to start from.',
    );
  const columns = header.fields.flatMap((field, column) => (field?.startsWith('words') ? column : []));
  const tagOf = (column: number): string | undefined =>
    canonicalTag(WORDS_HEADING.exec(header.headings[column] ?? '')?.[1] ?? '');
  const suitable = columns.filter((column) => baseOf(tagOf(column) ?? language) === baseOf(language));
  const [wordsColumn] = suitable;
  if (wordsColumn === undefined) {
    const theirs = englishName(tagOf(columns[0] ?? 0) ?? language);
    return fail(
      'invalid',
      `The file’s heading says that its words are ${theirs}. If they are ${englishName(language)}, change it to “Words (${language})”.`,
    );
  }
  if (suitable.length > 1)
    return fail('invalid', 'The file has more than one column of words. Keep only one.');

  const entries: WordsEntry[] = [];
  for (const [index, record] of [...splitRecords([text], header.delimiter)].entries()) {
    if (!record.ok) return record;
    const cells = record.value;
    if (index <= header.index || cells.join() === header.headings.join()) continue;
    if (cells.slice(header.headings.length).some(Boolean))
      return fail(
        'invalid',
        `Row ${index + 1} has more cells than there are headings. Put quotes around words that have a “${header.delimiter}” in them.`,
      );
    entries.push(
      entry(cells[header.fields.indexOf('key')] ?? '', unguard(cells[wordsColumn] ?? ''), index + 1),
    );
  }
  return ok(entries);
}

function readJson(text: string): Result<WordsEntry[]> {
  let data: unknown;
  try {
    data = JSON.parse(text);
  } catch (error) {
    return fail('invalid', `The file is not valid JSON: ${(error as SyntaxError).message}`);
  }
  const parsed = jsonFile.safeParse(data);
  if (!parsed.success)
    return fail(
      'invalid',
      `${parsed.error.issues[0]?.path.join('.')}: Give each message as text, as in {"order.thankYou": "Cheers"}.`,
    );
  return ok(
    Object.entries(parsed.data).flatMap(([name, value]) =>
      typeof value === 'string'
        ? entry(name, value)
        : Object.entries(value).map(([inner, text]) => entry(`${name}.${inner}`, text)),
    ),
  );
}

/** The messages in a sheet, or in JSON by key or by section. Those with no words are left out. */
export function readWordsFile(
  bytes: Uint8Array,
  language: string,
): Result<{ entries: WordsEntry[]; warnings: string[] }> {
  const decoded = decodeText(bytes);
  if (!decoded.ok) return decoded;
  const { text, warnings } = decoded.value;
  const read = /^\s*\{/.test(text) ? readJson(text) : readSheet(text, language);
  return read.ok
    ? ok({ entries: read.value.filter((each) => withoutInvisible(each.text).trim()), warnings })
    : read;
}
