import { expect, test } from 'vitest';
import { addWorkingDays } from '../shared/dates';
import { describeClosures, parseClosures } from './closures';

const read = (text) => parseClosures(text).value;

test.each([
  ['25 December', '12-25', '12-25', '25 December'],
  ['  DEC.  25th\r', '12-25', '12-25', '25 December'],
  ['29 feb', '02-29', '02-29', '29 February'],
  ['24 Dec – 2 Jan', '12-24', '01-02', '24 December to 2 January'],
  ['5 Aug to 16 Aug 2030', '2030-08-05', '2030-08-16', '5 August 2030 to 16 August 2030'],
  ['24-26 December', '12-24', '12-26', '24 December to 26 December'],
  ['5 to 16 August 2030', '2030-08-05', '2030-08-16', '5 August 2030 to 16 August 2030'],
  ['28 Dec to 4 Jan 2031', '2030-12-28', '2031-01-04', '28 December 2030 to 4 January 2031'],
  ['2030-04-19', '2030-04-19', '2030-04-19', '19 April 2030'],
  ['August 5, 2030 - 2030-08-16', '2030-08-05', '2030-08-16', '5 August 2030 to 16 August 2030'],
])('%j is read, and written so that it reads the same', (text, from, to, written) => {
  expect(read(`\n${text}\n\n`)).toEqual([{ from, to }]);
  expect(describeClosures([{ from, to }])).toBe(written);
  expect(read(written)).toEqual([{ from, to }]);
});

test.each([
  ['Christmas', '“Christmas” should be a day'],
  ['01/02/2030', 'should be a day'],
  ['29 February 2030', 'should be a day'],
  ['1 May to 2 May to 3 May', 'should be a day'],
  ['5 August 2030 to 16 August', 'needs a year at its end too'],
  ['16 August to 5 August 2031', 'ends before it starts'],
  ['29 February to 2 March 2031', 'a day that its year does not have'],
  ['2030-08-16 to 2030-08-05', 'ends before it starts'],
  ['2030-08-16 to 3030-08-17', 'longer than a year'],
  ['16 August to 5 August', 'closes 356 days of every year'],
])('%j is refused', (text, cause) => {
  expect(parseClosures(text).problem.detail).toContain(cause);
});

test('a list past the limit is refused', () => {
  expect(parseClosures('1 May\n'.repeat(101)).problem.detail).toBe('Give at most 100 lines.');
});

// 20 December 2030 is a Friday.
test.each([
  ['', '2030-12-25'],
  ['25 December', '2030-12-26'],
  ['25 December 2029', '2030-12-25'],
  ['21 December to 22 December', '2030-12-25'],
  ['24 December to 2 January', '2031-01-06'],
  ['23 December 2030 to 24 December 2030\n24 December to 26 December', '2030-12-31'],
])('closed on %j, three working days from 20 December 2030 end on %s', (text, date) => {
  expect(addWorkingDays('2030-12-20', 3, read(text))).toBe(date);
});
