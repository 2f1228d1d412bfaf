import { expect, test } from 'vitest';
import { refused } from '@/testing/samples';
import { parse } from '../shared/parse';
import { newWebhook } from './webhook';

const valid = { url: 'https://example.com/hooks', events: ['order.paid'] };

test.each([
  [{ url: 'example.com' }, 'url', 'Enter an address such as'],
  [{ url: 'ftp://example.com' }, 'url', 'Enter an address such as'],
  [{ url: 'https://' }, 'url', 'Enter an address such as'],
  [{ url: 'https://:word@example.com' }, 'url', 'Leave the user name and password out'],
  [{ url: `https://example.com/${'a'.repeat(2_000)}` }, 'url', 'at most 2000'],
  [{ events: [] }, 'events', 'at least one'],
  [{ events: ['order.payed'] }, 'events.0', 'no event called "order.payed"'],
  [{ secret: 'mine' }, 'secret', 'no field'],
])('bad input %# is refused with its cause', (change, field, detail) => {
  expect(refused(parse(newWebhook, { ...valid, ...change }))).toMatchObject({
    field,
    detail: expect.stringContaining(detail),
  });
});

test('an event that is named twice counts once', () => {
  expect(newWebhook.parse({ ...valid, events: ['order.paid', 'order.paid'] })).toEqual(valid);
});
