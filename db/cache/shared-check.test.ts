import { expect, test } from 'vitest';
import { shareCheck } from './shared-check';

function controlledCheck(patienceMs = 60_000) {
  const runs = [];
  const ask = shareCheck(() => new Promise((resolve, reject) => runs.push({ resolve, reject })), patienceMs);
  const started = (count) => expect.poll(() => runs.length, { interval: 1 }).toBe(count);
  return { ask, runs, started };
}

test('callers share a run, but never one that began before they asked', async () => {
  const { ask, runs, started } = controlledCheck();
  const early = [ask(0), ask(0)];
  await started(1);
  const late = [ask(0), ask(0)];
  const tolerant = ask(60_000);
  runs[0].resolve(true);
  await started(2);
  runs[1].reject(new Error('Down'));
  expect(await Promise.all([...early, tolerant, ...late])).toEqual([true, true, true, false, false]);
});

test('while a run hangs, callers are refused and no other run begins', async () => {
  const { ask, runs, started } = controlledCheck(1);
  expect([await ask(0), await ask(0), runs.length]).toEqual([false, false, 1]);
  runs[0].resolve(true);
  void ask(0);
  await started(2);
});
