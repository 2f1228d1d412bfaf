import { addDays, isCalendarDate, isWithin, type Closure } from '../shared/dates';
import { limits } from '../shared/limits';
import { fail, ok, type Result } from '../shared/result';

/** A leap year, so that it has every day that a yearly closure can name. */
const ANY_YEAR = '2000';

const MONTHS = 'January February March April May June July August September October November December'.split(
  ' ',
);

function readDay(text: string): string | undefined {
  if (isCalendarDate(text)) return text;
  const [, day = '', name = '', year] =
    /^(\d\d?) ([a-z]{3,})(?: (\d{4}))?$/.exec(
      text.replace(/(?<=\d)(st|nd|rd|th)\b|[.,]/g, '').replace(/^([a-z]+) (\d\d?)\b/, '$2 $1'),
    ) ?? [];
  const month = name ? MONTHS.findIndex((each) => each.toLowerCase().startsWith(name)) + 1 : 0;
  const date = `${year ?? ANY_YEAR}-${String(month).padStart(2, '0')}-${day.padStart(2, '0')}`;
  return isCalendarDate(date) ? date.slice(year ? 0 : -5) : undefined;
}

/** The first day of a range may leave out its month and its year, which the last day then gives. */
function readFirstDay(text: string, to: string): string | undefined {
  const day = /^\d\d?$/.test(text)
    ? readDay(`${text} ${describeDay(to).replace(/^\d+ /, '').toLowerCase()}`)
    : readDay(text);
  if (!day || day.length >= to.length) return day;
  const crossesNewYear = day > to.slice(5) && day >= '11' && to.slice(5) < '03';
  return `${Number(to.slice(0, 4)) - Number(crossesNewYear)}-${day}`;
}

function readClosure(line: string): Result<Closure> {
  const ends = line.toLowerCase().split(/ (?:to|until|-) | ?[–—] ?|(?<=^\d\d?)-/);
  const to = readDay(ends.at(-1) ?? '');
  const from = to && readFirstDay(ends[0] ?? '', to);
  const refuse = (fault: string): Result<Closure> => fail('invalid', `“${line}” ${fault}.`);
  if (!from || !to || ends.length > 2)
    return refuse('should be a day such as 25 December, or two with “to” between');
  if (from.length !== to.length) return refuse('needs a year at its end too');
  if (isCalendarDate(to) && !isCalendarDate(from))
    return refuse('starts on a day that its year does not have');
  if (isCalendarDate(from) && to < from) return refuse('ends before it starts');
  if (isCalendarDate(from) && Date.parse(to) > Date.parse(addDays(from, 365)))
    return refuse('is longer than a year');
  return ok({ from, to });
}

/** Reads a closure from each line, such as "25 December" or "5 August 2030 to 16 August 2030". */
export function parseClosures(text: string): Result<Closure[]> {
  const lines = text.split('\n').flatMap((line) => line.trim().replace(/\s+/g, ' ') || []);
  if (lines.length > limits.closures) return fail('invalid', `Give at most ${limits.closures} lines.`);
  const closures: Closure[] = [];
  for (const line of lines) {
    const closure = readClosure(line);
    if (!closure.ok) return closure;
    closures.push(closure.value);
  }
  const yearly = closures.filter(({ from }) => !isCalendarDate(from));
  const closed = Array.from({ length: 366 }, (_, day) => addDays(`${ANY_YEAR}-01-01`, day)).filter((date) =>
    yearly.some((closure) => isWithin(date, closure)),
  );
  return closed.length > limits.closedDaysEachYear
    ? fail(
        'invalid',
        `That closes ${closed.length} days of every year, and the most is ${limits.closedDaysEachYear}. Is a range the wrong way round?`,
      )
    : ok(closures);
}

function describeDay(date: string): string {
  const [day, month, ...year] = date.split('-').reverse().map(Number);
  return [day, MONTHS[Number(month) - 1], ...year].join(' ');
}

export function describeClosures(closures: Closure[]): string {
  return closures.map(({ from, to }) => [...new Set([from, to])].map(describeDay).join(' to ')).join('\n');
}
