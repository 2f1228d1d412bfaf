import { beforeEach, expect, test } from 'vitest';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { mergeBaskets } from './merge-baskets';

let customer, guest;
const signIn = () => mergeBaskets({ userId: customer.userId, basketToken: guest.basketToken });
const boards = async () =>
  (await customer.lines()).map(({ line, today }) => [today.selections.engraving, line.quantity]);

beforeEach(async () => {
  await stockSamples();
  [customer, guest] = [await newCustomer(), newShopper()];
});

test('signing in twice, even at once, merges the guest’s basket once', async () => {
  await customer.add('oak-board', { engraving: 'Rex' });
  await guest.add('oak-board', { engraving: 'Rex' }, 2);
  await guest.add('oak-board', { engraving: 'Fig' });

  await Promise.all([signIn(), signIn()]);
  await signIn();

  expect(await boards()).toEqual([
    ['Rex', 3],
    ['Fig', 1],
  ]);
  expect(await guest.lines()).toEqual([]);
});

test('a merge beyond the stock loses nothing, and the line says so', async () => {
  await customer.add('oak-board', {}, 4);
  await guest.add('oak-board', {}, 3);
  await signIn();
  expect(await customer.lines()).toMatchObject([
    { line: { quantity: 7 }, changes: [{ message: 'Oak board has only 5 left, and you asked for 7.' }] },
  ]);
});

test('equal lines too large for one stay as two', async () => {
  await customer.add('cushion', {}, 600);
  await guest.add('cushion', {}, 600);
  await signIn();
  expect((await customer.lines()).map(({ line }) => line.quantity)).toEqual([600, 600]);
});

test('an account’s basket is the same on every device', async () => {
  await customer.add('cushion');
  expect(await newShopper(customer.userId).lines()).toHaveLength(1);
});
