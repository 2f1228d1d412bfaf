import { setImmediate } from 'node:timers/promises';

const TURN_MS = 10;

/** Long work that yields wherever it can be paused, so that it need not hold up a server's requests. */
export type Steps<Outcome> = Generator<undefined, Outcome, undefined>;

export function runAtOnce<Outcome>(steps: Steps<Outcome>): Outcome {
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
  }
}

/** Gives the same items, and lets the process do its other work every few milliseconds. */
export async function* inTurns<Item>(items: Iterable<Item>): AsyncGenerator<Item> {
  let turnEnd = performance.now() + TURN_MS;
  for (const item of items) {
    yield item;
    if (performance.now() > turnEnd) turnEnd = await nextTurn();
  }
}

export async function runInTurns<Outcome>(steps: Steps<Outcome>): Promise<Outcome> {
  let turnEnd = performance.now() + TURN_MS;
  for (;;) {
    const step = steps.next();
    if (step.done) return step.value;
    if (performance.now() > turnEnd) turnEnd = await nextTurn();
  }
}

/** Waits for the work that is due, and returns the time at which the new turn ends. */
async function nextTurn(): Promise<number> {
  await setImmediate();
  return performance.now() + TURN_MS;
}
