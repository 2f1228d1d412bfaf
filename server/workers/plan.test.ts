import { expect, test } from 'vitest';
import { planWorkers, shareOfConnections } from './plan';
import { restartDelay } from './supervise';

const LARGE = { cores: 4, memoryMb: 16_000, connections: 82 };

test.each([
  ['a worker for each core', {}, 4, 10],
  ['no more than eight', { cores: 64 }, 8, 8],
  ['one for half a core', { cores: 0.4 }, 1, 10],
  ['one in 1 GB', { memoryMb: 1_024 }, 1, 10],
  ['two in 2 GB', { memoryMb: 1_950 }, 2, 10],
  ['two with 20 connections', { connections: 20 }, 2, 4],
  ['one with 17 connections', { connections: 17 }, 1, 6],
  ['one, however few connections there are', { connections: 5 }, 1, 4],
])('the plan has %s', (_, resources, workers, poolSize) => {
  expect(planWorkers({ ...LARGE, ...resources })).toEqual({ workers, poolSize });
});

test('WORKERS overrides cores and memory, but cannot exceed the connections', () => {
  expect(planWorkers({ cores: 1, memoryMb: 512, connections: 82 }, 12)).toEqual({ workers: 12, poolSize: 5 });
  expect(() => planWorkers({ ...LARGE, connections: 32 }, 5)).toThrow('lower WORKERS to 4');
});

test('an instance leaves most of an external server’s connections for others, unless there are few', () => {
  expect([97, 47, 22, 20].map((allowed) => shareOfConnections(allowed, 'external'))).toEqual([
    32, 20, 19, 17,
  ]);
  expect(shareOfConnections(97, 'embedded')).toBe(82);
});

test('a worker that keeps dying is replaced less and less often', () => {
  expect([0, 1, 2, 3, 4, 8, 5_000].map(restartDelay)).toEqual([0, 0, 500, 1_000, 2_000, 30_000, 30_000]);
});
