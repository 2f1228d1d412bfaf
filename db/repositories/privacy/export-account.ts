import { eq, inArray } from 'drizzle-orm';
import type { User } from '@/domain/accounts/user';
import { activeLines, productOf, type Basket } from '@/domain/basket/basket';
import { answersJson, describe } from '@/domain/customisations/customisation';
import { db } from '../../client';
import { baskets } from '../../schema/basket';
import { comments, groups } from '../../schema/content-features';
import { listAddresses } from '../accounts/addresses';
import { listLinkedProviders } from '../accounts/identities';
import { groupIdsOf } from '../accounts/membership';
import { findSecondFactor } from '../accounts/second-factors';
import { listSignIns } from '../accounts/sessions';
import { loadBasket } from '../basket/load-basket';
import { exportCustomer } from './export-customer';

function describeLines(basket: Basket): object[] {
  return activeLines(basket).map((line) => ({
    name: line.name,
    quantity: line.quantity,
    description: answersJson(describe(productOf(basket, line).options, line.customisations)),
  }));
}

/** Everything that the shop holds about a user, except staff's own notes. */
export async function exportAccount({ id, email, name, role }: User): Promise<object> {
  const lists = await db().select().from(baskets).where(eq(baskets.userId, id)).orderBy(baskets.id);
  const described = await Promise.all(
    lists.map(async ({ id, name }) => ({ name, lines: describeLines(await loadBasket(db(), id)) })),
  );
  return {
    account: { email, name, role },
    hasSecondFactor: (await findSecondFactor(id)) !== undefined,
    signIns: (await listSignIns(id)).map(({ browser, startedAt, lastSeenAt }) => ({
      browser,
      startedAt,
      lastSeenAt,
    })),
    linkedProviders: await listLinkedProviders(id),
    addresses: (await listAddresses(id)).map(({ address }) => address),
    basket: described.find((basket) => basket.name === null)?.lines ?? [],
    savedOrders: described.filter((basket) => basket.name !== null),
    ...(await exportCustomer({ email, userId: id })),
    comments: await db()
      .select({
        name: comments.name,
        body: comments.body,
        stars: comments.stars,
        createdAt: comments.createdAt,
      })
      .from(comments)
      .where(eq(comments.userId, id))
      .orderBy(comments.id),
    groups: await db()
      .select({ name: groups.name })
      .from(groups)
      .where(inArray(groups.id, groupIdsOf(id))),
  };
}
