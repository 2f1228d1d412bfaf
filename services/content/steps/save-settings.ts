import { saveMemberships } from '@/db/repositories/catalogue/save-categories';
import {
  filterCategoryIds,
  replaceAllowedGroups,
  updateContentSettings,
  type ContentSettings,
} from '@/db/repositories/content/content-settings';
import { saveTags } from '@/db/repositories/content/tags';
import type { Database } from '@/db/transaction';
import { access, type Values } from '@/domain/content/fields';
import { fail, type Failure } from '@/domain/shared/result';

/** Saves the values that belong to the content itself and not to a version, apart from its path. */
export async function saveSettings(tx: Database, id: number, values: Values): Promise<Failure | undefined> {
  const { inheritsAccess, commentable, inMenu, latitude, longitude } = values as ContentSettings;
  const secure = values.access !== access.everyone;
  await updateContentSettings(tx, id, { secure, inheritsAccess, commentable, inMenu, latitude, longitude });

  const isForGroups = values.access === access.groups;
  const groupCount = await replaceAllowedGroups(tx, id, isForGroups ? (values.groupIds as number[]) : []);
  // Secure content with no groups is open to everyone who is signed in.
  if (isForGroups && groupCount === 0) return fail('invalid', 'Choose at least one group.', 'groupIds');

  const categoryIds = await filterCategoryIds(tx, id, values.categoryIds as number[]);
  await saveMemberships(tx, [{ contentId: id, categoryIds }]);
  await saveTags(tx, [{ contentId: id, tags: values.tags as string[] }]);
  return undefined;
}
