import type { Result } from '@/domain/shared/result';
import type { Database } from '../../client';
import { dryRun, transact } from '../../transaction';
import { lockCatalogue } from '../products/lock-catalogue';

/** Who is editing, and whether they have seen the impact and said yes. */
export interface Editing {
  userId: number;
  confirmed: boolean;
}

/** An edit that is not confirmed is carried out and rolled back, so its preview cannot differ from the real thing. */
export function editCatalogue<T>(
  { confirmed }: Editing,
  work: (tx: Database) => Promise<Result<T>>,
): Promise<Result<T>> {
  const run = confirmed ? transact : dryRun;
  return run(async (tx) => {
    await lockCatalogue(tx);
    return work(tx);
  });
}
