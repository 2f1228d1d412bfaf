const DAY_MS = 86_400_000;
const SUNDAY = 0;
const SATURDAY = 6;

const formatters = new Map<string, Intl.DateTimeFormat>();

/** Formatters are cached, since creating one costs a hundred times as much as using it. */
function formatterFor(locale: string, options: Intl.DateTimeFormatOptions): Intl.DateTimeFormat {
  const key = locale + JSON.stringify(options);
  const format = formatters.get(key) ?? new Intl.DateTimeFormat(locale, options);
  formatters.set(key, format);
  return format;
}

/** The calendar date in a time zone, as YYYY-MM-DD. */
export function dateIn(timeZone: string, instant: Date): string {
  const parts = formatterFor('en', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  }).formatToParts(instant);
  return ['year', 'month', 'day'].map((type) => parts.find((part) => part.type === type)?.value).join('-');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY_MS).toISOString().slice(0, 10);
}

export function isCalendarDate(text: string): boolean {
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function formatDate(date: string, locale: string): string {
  return formatterFor(locale, { dateStyle: 'long', timeZone: 'UTC' }).format(new Date(date));
}

export function formatInstant(
  instant: Date,
  { locale, timeZone }: { locale: string; timeZone: string },
): string {
  return formatterFor(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone }).format(instant);
}

export function isTimeZone(name: string): boolean {
  try {
    return Boolean(new Intl.DateTimeFormat('en', { timeZone: name }));
  } catch {
    return false;
  }
}

/** What the clocks of a time zone show at an instant, as YYYY-MM-DDTHH:MM. */
export function clockIn(timeZone: string, instant: Date): string {
  return `${dateIn(timeZone, instant)}T${formatterFor('en-GB', { timeZone, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' }).format(instant)}`;
}

/** The instant at which the clocks of a time zone show this date and time. */
export function instantIn(timeZone: string, date: string, time: string): Date {
  const wanted = Date.parse(`${date}T${time}Z`);
  // The second pass corrects a first guess that fell on the other side of a daylight saving change.
  const correct = (guess: number): number =>
    guess + wanted - Date.parse(`${clockIn(timeZone, new Date(guess))}Z`);
  return new Date(correct(correct(wanted)));
}

/** Days on which no work is done, both ends included: as YYYY-MM-DD, or as MM-DD for every year. */
export interface Closure {
  from: string;
  to: string;
}

export function isWithin(date: string, { from, to }: Closure): boolean {
  const day = date.slice(-from.length);
  // A yearly closure may run over New Year.
  return from <= to ? from <= day && day <= to : from <= day || day <= to;
}

/** Working days are Monday to Friday, except the days on which the shop is closed. */
export function addWorkingDays(date: string, days: number, closures: Closure[] = []): string {
  let result = date;
  for (let left = days; left > 0;) {
    result = addDays(result, 1);
    const isWeekday = ![SATURDAY, SUNDAY].includes(new Date(result).getUTCDay());
    if (isWeekday && !closures.some((closure) => isWithin(result, closure))) left--;
  }
  return result;
}
