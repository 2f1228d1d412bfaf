import { onExit } from '@/infrastructure/lifetime';
import { openDatabase } from '@/services/maintenance/open-database';

/** Opens the database for the rest of the process's life. */
export async function connectDatabase(): Promise<void> {
  const opening = openDatabase();
  // This is registered at once, so that a signal during the opening still closes the database.
  onExit(async () => {
    const close = await opening.catch(() => undefined);
    await close?.();
  });
  await opening;
}
