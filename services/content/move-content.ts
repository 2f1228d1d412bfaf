import { and, eq, sql } from 'drizzle-orm';
import { json } from '@/db/client';
import type { Document } from '@/db/repositories/content/documents';
import { updateInheritedAccess } from '@/db/repositories/content/inherited-access';
import { branchOf, changeAddress, isHome } from '@/db/repositories/content/paths';
import { content } from '@/db/schema/content';
import type { Placement } from '@/domain/content/tree';
import { lastSegment } from '@/domain/shared/paths';
import { fail, type Result } from '@/domain/shared/result';
import { editDocument } from './steps/edit-document';

/** Puts a page or category under a parent, before one of its children or last. Its address and its restrictions follow. */
export function moveContent(id: number, { parentId, beforeId }: Placement): Promise<Result<Document>> {
  return editDocument(id, async (tx, { row, definition }) => {
    const outside = and(
      eq(content.type, row.type),
      sql`${content.deletedAt} is null and ${content.id} not in ${branchOf(id)}`,
    );
    const [parent] = parentId
      ? await tx
          .select()
          .from(content)
          .where(and(outside, eq(content.id, parentId)))
      : [];
    if (!definition.info.hierarchical || (parentId && !parent)) return fail('invalid', 'It cannot go there.');
    if (parent && isHome(parent)) return fail('invalid', 'Nothing can go inside the home page.');

    const path = [parent?.path, lastSegment(row.path)].filter(Boolean).join('/');
    const refusal = parentId !== row.parentId && (await changeAddress(tx, row, { type: row.type, path }));
    if (refusal) return refusal;

    const siblings = await tx
      .select({ id: content.id })
      .from(content)
      .where(and(outside, sql`${content.parentId} is not distinct from ${parentId}`))
      .orderBy(content.position, content.id);
    const before = siblings.findIndex((sibling) => sibling.id === beforeId);
    const order = siblings
      .toSpliced(before < 0 ? siblings.length : before, 0, { id })
      .map((sibling, position) => ({ ...sibling, position }));
    await tx.execute(sql`
      update content set parent_id = ${parentId}, position = placed.position
      from jsonb_to_recordset(${json(order)}) as placed(id int, position int) where content.id = placed.id`);
    if (parentId === row.parentId) return undefined;

    // Its exemption was from the old parent's restriction, and must not open it up under the new one.
    await tx.update(content).set({ inheritsAccess: true }).where(eq(content.id, id));
    await updateInheritedAccess(tx);
    return undefined;
  });
}
