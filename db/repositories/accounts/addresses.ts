import { and, desc, eq } from 'drizzle-orm';
import type { Address } from '@/domain/addresses/address';
import { limits } from '@/domain/shared/limits';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Result } from '@/domain/shared/result';
import { db } from '../../client';
import { addresses } from '../../schema/accounts';

export interface SavedAddress {
  id: number;
  address: Address;
}

/** Newest first. */
export function listAddresses(userId: number): Promise<SavedAddress[]> {
  return db()
    .select({ id: addresses.id, address: addresses.address })
    .from(addresses)
    .where(eq(addresses.userId, userId))
    .orderBy(desc(addresses.id));
}

/** Adds an address to the book, unless it is there already. */
export async function addAddress(userId: number, address: Address): Promise<Result<undefined>> {
  const own = eq(addresses.userId, userId);
  if (await db().$count(addresses, and(own, eq(addresses.address, address)))) return ok(undefined);
  if ((await db().$count(addresses, own)) >= limits.addresses) {
    return fail('too-large', message('addressBook.holdsAtMost', { count: limits.addresses }));
  }
  await db().insert(addresses).values({ userId, address });
  return ok(undefined);
}

export async function updateAddress(
  userId: number,
  id: number,
  address: Address,
): Promise<Result<undefined>> {
  const updated = await db()
    .update(addresses)
    .set({ address })
    .where(and(eq(addresses.id, id), eq(addresses.userId, userId)))
    .returning();
  return updated.length > 0 ? ok(undefined) : fail('not-found', message('addressBook.noLongerInYourBook'));
}

export async function deleteAddress(userId: number, id: number): Promise<void> {
  await db()
    .delete(addresses)
    .where(and(eq(addresses.id, id), eq(addresses.userId, userId)));
}
