import { expect, test } from 'vitest';
import { changedProducts, chooseExamples } from './examples';

const examples = chooseExamples([[2, 10, 11, 12], [1], [3, 4, 9]], 2);

test('the first products stand for themselves, and one more stands for the rest of each group', () => {
  expect([...examples]).toEqual([
    [1, []],
    [2, []],
    [3, [4, 9]],
    [10, [11, 12]],
  ]);
});

test('a change to an example reaches all that it stands for, once each', () => {
  const changes = [10, 2, 10].map((productId) => ({ productId }));
  expect(changedProducts(changes, examples)).toEqual([2, 10, 11, 12]);
});
