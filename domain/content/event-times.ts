import { instantIn } from '../shared/dates';

interface Schedule {
  date: string | null;
  startTime: string;
  endDate: string | null;
  endTime: string;
  timeZone: string;
}

/** When an event starts and ends, or undefined while its draft is unfinished. */
export function eventTimes({
  date,
  startTime,
  endDate,
  endTime,
  timeZone,
}: Schedule): { start: Date; end: Date } | undefined {
  if (!date || !startTime || !endTime || !timeZone) return undefined;
  return { start: instantIn(timeZone, date, startTime), end: instantIn(timeZone, endDate ?? date, endTime) };
}

export function calendarUrl(path: string): string {
  return `/calendar/${encodeURI(path)}.ics`;
}
