/**
 * Lets callers share runs of a check. Each is answered by a run that began after it asked, or at most `toleranceMs`
 * before. A run that fails answers false. So does one that takes longer than `patienceMs`, and until that one ends,
 * callers are answered false at once.
 */
export function shareCheck(
  check: () => Promise<boolean>,
  patienceMs: number,
): (toleranceMs: number) => Promise<boolean> {
  let latest = { startedAt: -Infinity, answer: Promise.resolve(false) };
  let waiting: Promise<boolean> | undefined;
  let isOverdue = false;

  function run(): Promise<boolean> {
    const startedAt = performance.now();
    const answer = new Promise<boolean>((resolve) => {
      const timer = setTimeout(() => {
        isOverdue = true;
        resolve(false);
      }, patienceMs);
      const finish = (passed: boolean): void => {
        clearTimeout(timer);
        isOverdue = false;
        resolve(passed);
      };
      check().then(finish, () => finish(false));
    });
    latest = { startedAt, answer };
    return answer;
  }

  async function runNext(): Promise<boolean> {
    await latest.answer;
    // The requests that arrive in one turn of the event loop share a run.
    await new Promise(setImmediate);
    waiting = undefined;
    return !isOverdue && run();
  }

  return (toleranceMs) =>
    performance.now() - latest.startedAt < toleranceMs ? latest.answer : (waiting ??= runNext());
}
