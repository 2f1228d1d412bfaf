import { logChange } from '@/db/repositories/access/authors';
import { updateContentSettings } from '@/db/repositories/content/content-settings';
import type { Document } from '@/db/repositories/content/documents';
import { changePath, isHome } from '@/db/repositories/content/paths';
import { findNewParent, listNewSiblings, setChildren } from '@/db/repositories/content/tree';
import type { Author } from '@/domain/access/actor';
import { areaOfType } from '@/domain/access/permissions';
import type { Placement } from '@/domain/content/tree';
import { lastSegment } from '@/domain/shared/paths';
import { fail, type Result } from '@/domain/shared/result';
import { editDocument } from './steps/edit-document';

/** Moves a page or category in its tree. Under a new parent, it takes that parent's path and restrictions. */
export function moveContent(
  id: number,
  { parentId, beforeId }: Placement,
  author?: Author,
): Promise<Result<Document>> {
  return editDocument(id, async (tx, { row, definition }) => {
    const parent = parentId ? await findNewParent(tx, row, parentId) : undefined;
    if (!definition.info.hierarchical || (parentId && !parent))
      return fail('invalid', 'It cannot go there.', 'parentId');
    if (parent && isHome(parent)) return fail('invalid', 'Nothing can go inside the home page.', 'parentId');

    const parentChanges = parentId !== row.parentId;
    if (parentChanges) {
      const path = [parent?.path, lastSegment(row.path)].filter(Boolean).join('/');
      const refusal = await changePath(tx, row, { type: row.type, path });
      if (refusal) return refusal;
    }

    const siblings = await listNewSiblings(tx, row, parentId);
    const siblingIds = siblings.map((sibling) => sibling.id);
    const index = siblings.findIndex((sibling) => sibling.id === beforeId);
    await setChildren(tx, parentId, siblingIds.toSpliced(index < 0 ? siblings.length : index, 0, id));

    // An exemption from the old parent's restriction must not open the content up under the new parent.
    if (parentChanges) await updateContentSettings(tx, id, { inheritsAccess: true });
    await logChange(tx, author, areaOfType(row.type), `Moved ${row.fields.name}`);
    return undefined;
  });
}
