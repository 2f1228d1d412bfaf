import { beforeEach, expect, test } from 'vitest';
import { ChangeLog } from './change-log';
import { TaggedCache } from './tagged-cache';

let changes, cache;

beforeEach(() => {
  changes = new ChangeLog();
  cache = new TaggedCache(changes, { maxBytes: 10_000, sizeOf: (text) => text.length });
});

const get = async (key, value, ...tags) =>
  (await cache.get(key, async () => ({ value: await value, tags: new Set(tags) }))).value;

function slowValue() {
  let finish;
  return [new Promise((resolve) => (finish = resolve)), (value) => finish(value)];
}

test('an entry lasts until one of its own tags changes, or everything does', async () => {
  await Promise.all([get('a', 'old', 'x', 'y'), get('b', 'old', 'z'), get('c', 'old')]);
  changes.record(['y']);
  expect([await get('a', 'new'), await get('b', 'new'), await get('c', 'new')]).toEqual([
    'new',
    'old',
    'old',
  ]);
  changes.recordEverything();
  expect(await get('c', 'new')).toBe('new');
});

test('callers that miss together compute once, whatever else changes meanwhile', async () => {
  const [value, finish] = slowValue();
  const first = get('a', value, 'x');
  changes.record(['unrelated']);
  const others = Array.from({ length: 9 }, () => get('a', 'again'));
  finish('once');
  expect(new Set(await Promise.all([first, ...others]))).toEqual(new Set(['once']));
  expect([await get('a', 'again'), cache.misses, cache.hits]).toEqual(['once', 1, 10]);
});

test('a value whose tag changed while it was computed goes only to those who asked before the change', async () => {
  const [value, finish] = slowValue();
  const before = [get('a', value, 'x'), get('a', 'unused')];
  changes.record(['x']);
  const after = [get('a', 'new', 'x'), get('a', 'unused')];
  finish('old');
  expect(await Promise.all([...before, ...after])).toEqual(['old', 'old', 'new', 'new']);
  expect(await get('a', 'unused')).toBe('new');
});

test('a failure is not kept', async () => {
  await expect(get('a', Promise.reject(new Error('Down')))).rejects.toThrow('Down');
  expect(await get('a', 'up')).toBe('up');
});

test('the least used entries make way for new ones', async () => {
  for (let key = 0; key < 100; key++) await get(String(key), 'x'.repeat(1_000));
  expect(cache.bytes).toBeLessThanOrEqual(10_000);
  expect([await get('99', 'gone'), await get('0', 'gone')]).toEqual(['x'.repeat(1_000), 'gone']);
});

test('a change is not forgotten when the log is full', async () => {
  await get('a', 'old', 'x');
  changes.record(['x']);
  for (let id = 0; id < 60_000; id++) changes.record([`content:${id}`]);
  expect(await get('a', 'new')).toBe('new');
});
