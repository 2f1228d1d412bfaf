import { expect, test } from 'vitest';
import { splitQuoted } from './ticket';

test.each([
  ['Yes please.\n\nOn 3 May 2026, Shop wrote:\n> Navy?\n>', 'Yes please.'],
  ['Yes please.\n-----Original Message-----\nFrom: Shop', 'Yes please.'],
  ['> Navy?\nYes.\n> Lined?\nNo.', '> Navy?\nYes.\n> Lined?\nNo.'],
  ['Yes please.\n\nOn 3 May 2026, Shop <a@example.com>\nwrote:\n> Navy?', 'Yes please.'],
  ['> Only a quotation', '> Only a quotation'],
  ['The sizes for window 2:', 'The sizes for window 2:'],
])('only what is quoted beneath a reply is folded away: %j', (text, fresh) => {
  expect(splitQuoted(text).fresh).toBe(fresh);
});
