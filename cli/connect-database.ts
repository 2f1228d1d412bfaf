import { onExit } from '@/infrastructure/lifetime';
import { openDatabase } from '@/services/maintenance/open-database';

/** Opens the database for the rest of the process's life. */
export async function connectDatabase(): Promise<void> {
  const opening = openDatabase();
  onExit(() =>
    opening.then(
      (close) => close(),
      () => undefined,
    ),
  );
  await opening;
}
