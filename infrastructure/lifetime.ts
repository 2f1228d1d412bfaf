const cleanups: (() => unknown)[] = [];
let exiting: Promise<never> | undefined;

/** Registers a cleanup to run before the process exits. The last one registered runs first. */
export function onExit(cleanup: () => unknown): void {
  cleanups.push(cleanup);
}

async function cleanUpAndExit(code: number): Promise<never> {
  for (let cleanup = cleanups.pop(); cleanup; cleanup = cleanups.pop()) {
    try {
      await cleanup();
    } catch (error) {
      console.error(error);
    }
  }
  // A pipe may still be holding output that exiting would cut short.
  await new Promise((resolve) => process.stdout.write('', resolve));
  process.exit(code);
}

/** Cleans up and exits. Ctrl-C under npm delivers its signal twice, so only the first call counts. */
export function exit(code: number): Promise<never> {
  exiting ??= cleanUpAndExit(code);
  return exiting;
}

export function isExiting(): boolean {
  return exiting !== undefined;
}
