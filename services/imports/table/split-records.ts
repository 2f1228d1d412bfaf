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

/** Every record, blank ones included, so that a record's position is its row in a spreadsheet. */
export function splitRecords(text: string, delimiter: string): Result<string[][]> {
  try {
    return ok(parse(text, { ...lenient, delimiter }));
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return error.code === 'INVALID_OPENING_QUOTE'
      ? splitWithInchMarks(text, delimiter)
      : brokenQuotesFailure(error);
  }
}

/** People type 12" in a cell without quoting it. Allowing that also hides an unclosed quote, so look for one. */
function splitWithInchMarks(text: string, delimiter: string): Result<string[][]> {
  try {
    const records = parse(text, { ...lenient, delimiter, relax_quotes: true });
    for (const [row, cells] of records.entries()) {
      const column = cells.findIndex((cell) => cell.startsWith('"') && cell.includes('\n'));
      if (column >= 0) return brokenQuotesFailure({ records: row, index: column });
    }
    return ok(records);
  } catch (error) {
    if (!(error instanceof CsvError)) throw error;
    return brokenQuotesFailure(error);
  }
}

export function brokenQuotesFailure({ records, index }: Record<string, unknown>): Failure {
  const place = `Row ${Number(records) + 1}, column ${Number(index) + 1}`;
  return fail(
    'invalid',
    `${place}: A quoted cell is not closed properly. Inside quotes, write a quote as ""`,
  );
}
