import type { Document } from '@/db/repositories/content/documents';
import type { Shop } from '@/db/schema/settings';
import { changedValues } from '@/domain/content/changes';
import type { Editable } from '@/domain/content/editing';
import { clockIn } from '@/domain/shared/dates';
import { urlOf } from '@/domain/shared/paths';

export function toEditable(
  { row, definition: { info }, live, values, draft, revision, restrictedAbove }: Document,
  { timeZone }: Shop,
): Editable {
  return {
    id: row.id,
    info,
    values,
    revision,
    restrictedAbove,
    active: row.active,
    url: urlOf(info.prefix, row.path),
    deleted: row.deletedAt !== null,
    hasDraft: Object.keys(changedValues(live, values)).length > 0,
    publishAt: draft?.publishAt ? clockIn(timeZone, draft.publishAt) : undefined,
    scheduleError: draft?.scheduleError ?? undefined,
    who: draft?.who ?? undefined,
  };
}
