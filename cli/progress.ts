/** Shows how far long work has got, on a terminal only. */
export function showProgress(what: string, done: number, total: number): void {
  if (!process.stderr.isTTY) return;
  process.stderr.cursorTo(0);
  process.stderr.clearLine(0);
  if (done < total) process.stderr.write(`${what}: ${done} of ${total}`);
}
