import { defer } from '@/infrastructure/lifetime';
import { openDatabase } from '@/services/maintenance/open-database';

/** Opens the database for the rest of the process's life. */
export async function holdDatabase(): Promise<void> {
  const opening = openDatabase();
  defer(() =>
    opening.then(
      (close) => close(),
      () => undefined,
    ),
  );
  await opening;
}
