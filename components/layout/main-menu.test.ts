import { expect, test } from 'vitest';
import { countFitting } from './main-menu';

// Each is 76 px wide, with 24 px between.
const links = Array.from({ length: 5 }, () => ({ name: 'Ten letter' }));

test.each([
  [476, 5],
  [475, 4],
  [471, 3],
  [100, 0],
])('a row of %i px holds %i of five links', (width, count) => {
  expect(countFitting(links, width)).toBe(count);
});
