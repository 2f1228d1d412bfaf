import { expect, onTestFinished, test } from 'vitest';
import { Scratch } from './scratch';
import { RankedList, StoredList } from './stored-list';

function openScratch() {
  const scratch = new Scratch();
  onTestFinished(() => scratch.close());
  return scratch;
}

test('lists that share a file give back their own items, in any order and of any size', () => {
  const scratch = openScratch();
  const [texts, numbers] = [new StoredList(scratch), new StoredList(scratch)];
  const sizes = [0, 5, 300_000, 7, 200_000, 1_100_000, 9, 20_000, 3];
  for (const size of sizes) {
    expect(texts.get(texts.add('é'.repeat(size)))).toHaveLength(size);
    numbers.add(size);
  }
  numbers.set(1, 6);

  expect([...numbers]).toEqual(sizes.with(1, 6));
  for (const index of [8, 0, 5, 3, 4, 1, 7, 2, 6])
    expect(texts.get(index) === 'é'.repeat(sizes[index])).toBe(true);
});

test('a ranked list keeps items of equal rank in the order in which they came', () => {
  const list = new RankedList(openScratch());
  for (const [rank, item] of [
    [10, 'c'],
    [9, 'a'],
    [10, 'd'],
    [9, 'b'],
  ])
    list.add(rank, item);
  expect([...list]).toEqual(['a', 'b', 'c', 'd']);
});
