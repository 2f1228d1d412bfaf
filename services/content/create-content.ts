import type { ContentDefinition } from '@/db/content-types/definition';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { transact } from '@/db/transaction';
import type { Actor } from '@/domain/access/actor';
import type { User } from '@/domain/accounts/user';
import { access, type Values } from '@/domain/content/fields';
import type { Result } from '@/domain/shared/result';
import { createDraft } from './steps/create-draft';

/** Starts a piece of content as a draft, at a path made from its name. Returns its id. */
export function createContent(
  definition: ContentDefinition,
  given: Values & { name: string },
  author?: User | Actor,
  parentId: number | null = null,
): Promise<Result<number>> {
  return transact(async (tx) => {
    await lockCatalogue(tx);
    const initial = definition.initial?.({ shop: await getShop(tx), author: author?.name ?? '' });
    return createDraft(
      tx,
      definition,
      { access: access.everyone, inheritsAccess: true, inMenu: true, ...initial, ...given },
      parentId,
      author && 'id' in author ? author.id : author,
    );
  });
}
