import { and, sql } from 'drizzle-orm';
import type { TreeNode } from '@/domain/content/tree';
import { db, query } from '../../client';
import { content } from '../../schema/content';
import { isRestricted } from './visibility';

/** Every page or category outside the bin, in order among its siblings. */
export function listTree(type: string): Promise<TreeNode[]> {
  return query<TreeNode>(
    db(),
    sql`select c.id, c.parent_id as "parentId", c.path, v.name, c.active, c.in_menu as "inMenu", ${isRestricted('c')} as restricted,
        not c.inherits_access and exists (select from content parent where parent.id = c.parent_id and ${isRestricted('parent')}) as exempt
      from content c join content_versions v on v.id = c.current_version_id
      where c.type = ${type} and c.deleted_at is null order by c.position, c.id`,
  );
}
