import { expect, test } from 'vitest';
import { context, loaded, optionOf } from '@/testing/samples';
import { configure } from '../pricing/configure';
import { isMadeToOrder, willBeMadeToOrder } from './made-to-order';

const selectionsOf = (product, input) => configure(product, input, context).selections;
const check = (product, input = {}) => isMadeToOrder(product, selectionsOf(product, input));

function boardWith(option) {
  const board = loaded('oak-board');
  board.options = [
    { id: 1, key: 'own', label: 'Own', required: false, retired: false, values: [], ...option },
  ];
  return board;
}

test.each([
  ['measure', 42, true],
  ['text', 'Ada', true],
  ['text', '  ', false],
  ['colour', '#123456', true],
  ['upload', '00000000-0000-4000-8000-000000000000', true],
  ['date', '2030-07-01', false],
  ['toggle', true, false],
])('a %s option given %j makes a line made to order: %s', (kind, own, expected) => {
  expect(check(boardWith({ kind }), { own })).toBe(expected);
});

test('picking among standard choices leaves a line as stock goods', () => {
  expect(check(loaded('cushion'), { fabric: 'velvet', trims: ['piping'], rush: true })).toBe(false);
});

test('words or a colour left at the default, or turned down, are not personal, but a default measure is', () => {
  expect(check(boardWith({ kind: 'text', default: 'Cheese' }))).toBe(false);
  expect(check(boardWith({ kind: 'text', default: 'Cheese' }), { own: '' })).toBe(false);
  expect(check(boardWith({ kind: 'colour', default: '#ffffff' }))).toBe(false);
  expect(check(boardWith({ kind: 'measure', default: 30 }))).toBe(true);
});

test('the editor’s word decides it either way', () => {
  expect(check({ ...loaded('oak-board'), terms: { madeToOrder: true } })).toBe(true);
  expect(check({ ...loaded('cushion'), terms: { madeToOrder: false } }, { monogram: 'AB' })).toBe(false);
});

test('an empty form already counts a personal option that is required, and not one that is optional', () => {
  const cushion = loaded('cushion');
  expect(willBeMadeToOrder(cushion, selectionsOf(cushion, {}))).toBe(false);
  optionOf(cushion, 'monogram').required = true;
  expect(willBeMadeToOrder(cushion, selectionsOf(cushion, {}))).toBe(true);
  expect(willBeMadeToOrder({ ...cushion, terms: { madeToOrder: false } }, {})).toBe(false);
});
