import { and, eq, isNotNull, isNull, ne, sql } from 'drizzle-orm';
import { authorIds, type Author } from '@/domain/access/actor';
import { db } from '../../client';
import { organisations } from '../../schema/customers';
import { transaction } from '../../transaction';
import { authorName } from '../access/authors';
import { noteUpdate } from './edit-customers';

export interface VatRegistration {
  vatNumber: string;
  /** Null unless it is approved. */
  approvedAt: Date | null;
  /** Null too if that user has since been deleted. */
  approvedBy: string | null;
}

const NOT_APPROVED = { vatApprovedAt: null, vatApproverId: null, vatApproverKeyId: null };

/** Undefined unless the id is an organisation's. */
export async function findVatRegistration(id: number): Promise<VatRegistration | undefined> {
  const [found] = await db()
    .select({
      vatNumber: organisations.vatNumber,
      approvedAt: organisations.vatApprovedAt,
      approvedBy: authorName(organisations.vatApproverId, organisations.vatApproverKeyId),
    })
    .from(organisations)
    .where(eq(organisations.entityId, id));
  return found;
}

/** A different number has not been checked, so it loses any approval. */
export function setVatNumber(id: number, vatNumber: string, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [changed] = await tx
      .update(organisations)
      .set({ vatNumber, ...NOT_APPROVED })
      .where(and(eq(organisations.entityId, id), ne(organisations.vatNumber, vatNumber)))
      .returning();
    if (changed) await noteUpdate(tx, id, 'Changed the VAT number, which is now unapproved', author);
  });
}

/** Approves the organisation's number only if it is still the one that was checked. */
export function approveVatNumber(id: number, vatNumber: string, author: Author): Promise<void> {
  const { userId, keyId } = authorIds(author);
  return transaction(async (tx) => {
    const [approved] = await tx
      .update(organisations)
      .set({ vatApprovedAt: sql`now()`, vatApproverId: userId, vatApproverKeyId: keyId })
      .where(
        and(
          eq(organisations.entityId, id),
          eq(organisations.vatNumber, vatNumber),
          isNull(organisations.vatApprovedAt),
        ),
      )
      .returning();
    if (approved) await noteUpdate(tx, id, 'Approved the VAT number', author);
  });
}

export function withdrawVatApproval(id: number, author?: Author): Promise<void> {
  return transaction(async (tx) => {
    const [withdrawn] = await tx
      .update(organisations)
      .set(NOT_APPROVED)
      .where(and(eq(organisations.entityId, id), isNotNull(organisations.vatApprovedAt)))
      .returning();
    if (withdrawn) await noteUpdate(tx, id, 'Withdrew the approval of the VAT number', author);
  });
}
