import { CsvError, parse, type Options } from 'csv-parse/sync';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';

export const lenient: Options = { record_delimiter: '\n', relax_column_count: true, trim: true };

/** The first records, as far as they can be read, for finding the header. */
export function peekRecords(text: string, delimiter: string, count: number): string[][] {
  const records: string[][] = [];
  const keep = (record: string[]): string[] => {
    records.push(record);
    return record;
  };
  try {
    parse(text, { ...lenient, delimiter, relax_quotes: true, to: count, on_record: keep });
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
  }
  return records;
}

interface Split {
  records: string[][];
  /** The bytes after the last whole record. */
  rest: Buffer;
  error?: CsvError;
}

function splitSome(bytes: Buffer, options: Options): Split {
  const records: string[][] = [];
  let end = 0;
  const keep: Options['on_record'] = (record, context) => {
    records.push(record);
    end = context.bytes;
    return null;
  };
  try {
    parse(bytes, { ...options, on_record: keep });
    return { records, rest: Buffer.alloc(0) };
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return { records, rest: bytes.subarray(end), error };
  }
}

/** Regroups a text so that each piece but the last ends with a line. */
function* wholeLines(pieces: Iterable<string>): Generator<{ lines: string; isLast?: boolean }> {
  let carried = '';
  for (const piece of pieces) {
    const end = piece.lastIndexOf('\n') + 1;
    if (end > 0) yield { lines: carried + piece.slice(0, end) };
    carried = end > 0 ? piece.slice(end) : carried + piece;
  }
  yield { lines: carried, isLast: true };
}

/**
 * Every record, blank ones included, so that a record's position is its row in a spreadsheet. If a fault makes the rest
 * unreadable, that fault is the last thing yielded.
 */
export function* splitRecords(pieces: Iterable<string>, delimiter: string): Generator<Result<string[]>> {
  let count = 0;
  let hasInchMarks = false;
  let rest: Buffer = Buffer.alloc(0);
  let unread = '';
  for (const { lines, isLast } of wholeLines(pieces)) {
    unread += lines;
    // A record that is not yet whole is parsed again, so wait until there is as much again to add to it.
    if (unread.length < rest.length && !isLast) continue;
    const bytes = Buffer.concat([rest, Buffer.from(unread)]);
    let split = splitSome(bytes, { ...lenient, delimiter, relax_quotes: hasInchMarks });
    if (split.error?.code === 'INVALID_OPENING_QUOTE') {
      // People type 12" in a cell without quoting it. Allowing that also hides an unclosed quote, so look for one below.
      hasInchMarks = true;
      split = splitSome(bytes, { ...lenient, delimiter, relax_quotes: true });
    }
    for (const cells of split.records) {
      const index = hasInchMarks
        ? cells.findIndex((cell) => cell.startsWith('"') && cell.includes('\n'))
        : -1;
      if (index >= 0) return yield brokenQuotesFailure({ records: count, index });
      yield ok(cells);
      count += 1;
    }
    if (split.error && (isLast || split.error.code !== 'CSV_QUOTE_NOT_CLOSED'))
      return yield brokenQuotesFailure({ records: count, index: split.error.index });
    rest = split.rest;
    unread = '';
  }
}

export function brokenQuotesFailure({ records, index }: Record<string, unknown>): Failure {
  const place = `Row ${Number(records) + 1}, column ${Number(index) + 1}`;
  return fail(
    'invalid',
    `${place}: A quoted cell is not closed properly. Inside quotes, write a quote as ""`,
  );
}
