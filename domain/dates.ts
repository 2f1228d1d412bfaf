const DAY = 86_400_000;

/** The calendar date in a time zone, as YYYY-MM-DD. */
export function dateIn(timeZone: string, instant: Date): string {
  const parts = new Intl.DateTimeFormat('en', {
    timeZone,
    year: 'numeric',
    month: '2-digit',
    day: '2-digit',
  }).formatToParts(instant);
  return ['year', 'month', 'day'].map((type) => parts.find((part) => part.type === type)?.value).join('-');
}

export function addDays(date: string, days: number): string {
  return new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);
}

export function isCalendarDate(text: string): boolean {
  return /^[1-9]\d{3}-\d\d-\d\d$/.test(text) && !Number.isNaN(Date.parse(text)) && addDays(text, 0) === text;
}

export function formatDate(date: string, locale: string): string {
  return new Date(date).toLocaleDateString(locale, { dateStyle: 'long', timeZone: 'UTC' });
}

export function formatInstant(
  instant: Date,
  { locale, timeZone }: { locale: string; timeZone: string },
): string {
  return instant.toLocaleString(locale, { dateStyle: 'medium', timeStyle: 'short', timeZone });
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
  return `${dateIn(timeZone, instant)}T${instant.toLocaleTimeString('en-GB', { timeZone, hour: '2-digit', minute: '2-digit', hourCycle: 'h23' })}`;
}

/** The instant at which the clocks of a time zone show this date and time. */
export function instantIn(timeZone: string, date: string, time: string): Date {
  const wanted = Date.parse(`${date}T${time}Z`);
  // The second pass corrects a first guess that fell on the other side of a change of the clocks.
  const correct = (guess: number): number =>
    guess + wanted - Date.parse(`${clockIn(timeZone, new Date(guess))}Z`);
  return new Date(correct(correct(wanted)));
}

/** Counts Monday to Friday. Public holidays are not known. */
export function addWorkingDays(date: string, days: number): string {
  let result = date;
  for (let left = days; left > 0;) {
    result = addDays(result, 1);
    if (new Date(result).getUTCDay() % 6 !== 0) left--;
  }
  return result;
}
