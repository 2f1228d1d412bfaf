import { addDays, formatDate, isCalendarDate } from '../../shared/dates';
import { withoutInvisible } from '../../shared/invisible';
import { day, message } from '../../shared/phrase';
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
  prompt: 'optionErrors.choose',
  dependsOnToday: true,
  drawnAs: 'words',

  parse(input, option) {
    const value = typeof input === 'string' ? withoutInvisible(input).trim() : '';
    return isCalendarDate(value)
      ? { value }
      : { error: message('optionErrors.notADate', { option: option.label }) };
  },

  validate(value, option, { today }) {
    const { earliest, latest } = dateRange(option, today);
    if (earliest && value < earliest)
      return outOfRange(message('optionErrors.tooEarly', { option: option.label, date: day(earliest) }));
    if (latest && value > latest)
      return outOfRange(message('optionErrors.tooLate', { option: option.label, date: day(latest) }));
    return undefined;
  },

  describe: (value, _option, { locale }) => formatDate(value, locale),

  show: (value) => day(value),

  leastAnswer: (_option, { today }) => today,

  // A date that may lie in the past, such as a birthday to engrave, is not a deadline.
  neededBy: (value, { minDaysAhead }) => (minDaysAhead === undefined ? undefined : value),
};
