import fc from 'fast-check';
import { expect, test } from 'vitest';
import { SEEDED } from '@/testing/arbitraries';
import { accepted, refused } from '@/testing/samples';
import { readDate } from './read-date';

test.each([
  ['2017-03-10 09:30:00+00', { date: '2017-03-10', time: '09:30:00', offset: '+00:00' }],
  ['2017-03-10T09:30:05.123-0530', { date: '2017-03-10', time: '09:30:05', offset: '-05:30' }],
  ['10/25/15, 12:05 AM', { date: '2015-10-25', time: '00:05:00' }],
  ['1.2.2017', { date: '2017-02-01', time: '00:00:00' }],
  ['March 10, 2017', { date: '2017-03-10', time: '00:00:00' }],
])('%s is read', (text, written) => {
  expect(accepted(readDate(text))).toEqual(written);
});

test.each([
  ['01/02/2017', 'day or the month'],
  ['2017-02-30', 'not a date'],
  ['42804', 'not a date'],
  ['2017-03-10 25:00', 'not a date'],
])('%s is refused', (text, cause) => {
  expect(refused(readDate(text)).detail).toContain(cause);
});

test('any date comes back from each spelling, once the order of its parts is known', () => {
  fc.assert(
    fc.property(
      fc.date({ min: new Date('1990-01-01'), max: new Date('2060-01-01'), noInvalidDate: true }),
      (instant) => {
        const spelt = (locale, options = {}) =>
          instant.toLocaleString(locale, { timeZone: 'UTC', ...options });
        const readings = [
          readDate(instant.toISOString()),
          readDate(spelt('en-GB'), true),
          readDate(spelt('en-US'), false),
          readDate(spelt('de')),
          readDate(instant.toUTCString()),
        ];
        for (const { date, time } of readings.map(accepted))
          expect(`${date}T${time}`).toBe(instant.toISOString().slice(0, 19));
      },
    ),
    SEEDED,
  );
});
