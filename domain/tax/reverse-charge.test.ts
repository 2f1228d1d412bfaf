import { expect, test } from 'vitest';
import { reverseChargedSupplies } from './reverse-charge';

const place = (text) => ({ country: text.slice(0, 2), postcode: text.slice(3) });
const seller = (home, vatNumber) => ({ home: place(home), taxNumber: '1', approvedBuyers: [{ vatNumber }] });

test.each([
  ['DE', 'FR', 'FR1', 'goods services'],
  ['DE', 'GR', 'EL1', 'goods services'],
  ['DE', 'AT', 'FR1', 'goods services'],
  ['DE', 'DE', 'FR1', ''],
  ['DE', 'FR', 'DE1', ''],
  ['DE', 'CH', 'FR1', ''],
  ['DE', 'GB LS1 4AP', 'GB1', ''],
  ['DE', 'ES 35001', 'ES1', ''],
  ['FR', 'MC', 'IT1', ''],
  ['DE', 'GB BT1 1AA', 'XI1', 'goods'],
  ['GB LS1 4AP', 'FR', 'FR1', 'services'],
  ['GB BT1 1AA', 'IE', 'IE1', 'goods services'],
])('from %s to %s, for the number %s, it covers "%s"', (home, to, vatNumber, supplies) => {
  expect(reverseChargedSupplies(seller(home, vatNumber), place(to), vatNumber).join(' ')).toBe(supplies);
});

test('the number must be an approved one, however it is spaced, and the shop must have its own', () => {
  const shop = seller('DE', 'FR123');
  expect(reverseChargedSupplies(shop, place('FR'), 'fr 1.23')).toHaveLength(2);
  expect(reverseChargedSupplies(shop, place('FR'), 'FR124')).toEqual([]);
  expect(reverseChargedSupplies(shop, place('FR'))).toEqual([]);
  expect(reverseChargedSupplies({ ...shop, taxNumber: '' }, place('FR'), 'FR123')).toEqual([]);
});
