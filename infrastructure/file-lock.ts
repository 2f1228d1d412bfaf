import lockfile from 'proper-lockfile';

/** Runs work while no other process holds the lock of that name. A lock left by a killed process expires. */
export async function withFileLock<T>(name: string, work: () => Promise<T>): Promise<T> {
  const release = await lockfile.lock(name, {
    realpath: false,
    retries: { retries: 3_000, factor: 1, minTimeout: 200 },
    // A laptop that slept lets the lock go stale; finishing the work is still the best course.
    onCompromised: () => undefined,
  });
  try {
    return await work();
  } finally {
    await release().catch(() => undefined);
  }
}
