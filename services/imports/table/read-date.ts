import { isCalendarDate } from '@/domain/shared/dates';
import { withoutInvisible } from '@/domain/shared/invisible';
import { fail, ok, type Result } from '@/domain/shared/result';

export interface WrittenDate {
  date: string;
  /** HH:MM:SS. */
  time: string;
  /** Such as +01:00, if it was given. */
  offset?: string;
}

const MONTHS = 'jan feb mar apr may jun jul aug sep oct nov dec'.split(' ');
const TIME_OF_DAY =
  /(?:[T,\s]+(\d\d?):(\d\d)(?::(\d\d)(?:[.,]\d+)?)?\s*([ap]m)?\s*(?:(Z|UTC|GMT)|([+-]\d\d):?(\d\d)?)?)?$/i;
const NUMERIC_DATE = /^(\d\d?)([./-])(\d\d?)\2(\d{4}|\d\d)\b/;

/**
 * True if the text proves that the day comes first (25/12/2020), false if the month does (12/25/2020), and undefined
 * if it could be either (01/02/2020).
 */
export function dayFirstIn(text: string): boolean | undefined {
  const [, first, mark, second] = NUMERIC_DATE.exec(withoutInvisible(text)) ?? [];
  if (Number(first) > 12 || mark === '.') return true;
  return Number(second) > 12 ? false : undefined;
}

type Parts = [year?: string, month?: string | number, day?: string];

function partsOf(text: string, dayFirst?: boolean): Parts | 'ambiguous' {
  const [, first, , second, year] = new RegExp(`${NUMERIC_DATE.source}$`).exec(text) ?? [];
  if (year) {
    const isDayFirst = dayFirst ?? dayFirstIn(text) ?? (Number(first) === Number(second) || undefined);
    if (isDayFirst === undefined) return 'ambiguous';
    const century = Number(year) < 70 ? '20' : '19';
    const fullYear = year.length > 2 ? year : century + year;
    return isDayFirst ? [fullYear, second, first] : [fullYear, first, second];
  }
  const named =
    /^(?:\w+,\s*)?(?:(\d\d?)(?:st|nd|rd|th)?[\s-]([a-z]{3})[a-z]*\.?|([a-z]{3})[a-z]*\.? (\d\d?)),?[\s-](\d{4})$/i.exec(
      text,
    );
  if (named)
    return [named[5], MONTHS.indexOf((named[2] ?? named[3] ?? '').toLowerCase()) + 1, named[1] ?? named[4]];
  return (/^(\d{4})[./-](\d\d?)[./-](\d\d?)$/.exec(text)?.slice(1) ?? []) as Parts;
}

/** Reads a date, with or without a time, as databases and spreadsheets write them. */
export function readDate(written: string, dayFirst?: boolean): Result<WrittenDate> {
  const text = withoutInvisible(written);
  const [
    clock = '',
    hours = '0',
    minutes = '00',
    seconds = '00',
    amOrPm,
    utc,
    offsetHours,
    offsetMinutes = '00',
  ] = TIME_OF_DAY.exec(text) ?? [];
  const parts = partsOf(text.slice(0, text.length - clock.length), dayFirst);
  if (parts === 'ambiguous')
    return fail('invalid', 'Could have the day or the month first. Write it as year-month-day');
  const date = parts.map((part) => String(part).padStart(2, '0')).join('-');
  const hour = amOrPm ? (Number(hours) % 12) + (/p/i.test(amOrPm) ? 12 : 0) : Number(hours);
  if (
    !isCalendarDate(date) ||
    hour > 23 ||
    Number(minutes) > 59 ||
    Number(seconds) > 59 ||
    Math.abs(Number(offsetHours)) > 14 ||
    Number(offsetMinutes) > 59
  )
    return fail('invalid', 'Is not a date, such as 2030-12-31');
  const offset = utc ? '+00:00' : offsetHours && `${offsetHours}:${offsetMinutes}`;
  return ok({ date, time: `${String(hour).padStart(2, '0')}:${minutes}:${seconds}`, offset });
}

/** The one value that all the defined findings share, or undefined if they disagree. */
export function consensusOf<T>(findings: Iterable<T | undefined>): T | undefined {
  const distinct = [...new Set(findings)].filter((finding) => finding !== undefined);
  return distinct.length === 1 ? distinct[0] : undefined;
}
