import { addDays, formatDate, isCalendarDate } from '../../shared/dates';
import { withoutInvisible } from '../../shared/invisible';
import { outOfRange, type Kind } from '../kind';
import type { ProductOption } from '../option';

export function dateRange(option: ProductOption, today: string): { earliest?: string; latest?: string } {
  const { minDaysAhead, maxDaysAhead } = option;
  return {
    earliest: minDaysAhead === undefined ? undefined : addDays(today, minDaysAhead),
    latest: maxDaysAhead === undefined ? undefined : addDays(today, maxDaysAhead),
  };
}

export const date: Kind<string> = {
  prompt: 'Choose',
  dependsOnToday: true,
  drawnAs: 'words',

  parse(input, option) {
    const value = typeof input === 'string' ? withoutInvisible(input).trim() : '';
    return isCalendarDate(value)
      ? { value }
      : { error: `${option.label} must be a date, written year-month-day.` };
  },

  validate(value, option, { today, locale }) {
    const { earliest, latest } = dateRange(option, today);
    if (earliest && value < earliest)
      return outOfRange(`${option.label} must be ${formatDate(earliest, locale)} or later.`);
    if (latest && value > latest)
      return outOfRange(`${option.label} must be ${formatDate(latest, locale)} or earlier.`);
    return undefined;
  },

  describe: (value, _option, { locale }) => formatDate(value, locale),

  leastAnswer: (_option, { today }) => today,

  // A date that may lie in the past, such as a birthday to engrave, is not a deadline.
  neededBy: (value, { minDaysAhead }) => (minDaysAhead === undefined ? undefined : value),
};
