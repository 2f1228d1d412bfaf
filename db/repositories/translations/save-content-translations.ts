import type { Author } from '@/domain/access/actor';
import { translationsOf } from '@/domain/content/translate-content';
import { withTranslated, type Translated, type Translations } from '@/domain/languages/translations';
import { batchesOf } from '@/domain/shared/batches';
import { groupBy } from '@/domain/shared/group-by';
import type { Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { isAnyOf } from '../../rows';
import { content } from '../../schema/content';
import { contentDrafts } from '../../schema/content-features';
import { addVersions } from '../content/add-versions';
import { writeDraft } from '../content/documents';
import { indexContent } from '../content/index-content';
import { readContent } from '../content/read-content';
import { recordProductEvents } from '../events/record-events';

const BATCH_SIZE = 500;

export interface ContentChange {
  contentId: number;
  language: string;
  field: string;
  /** Undefined removes it. */
  translated?: Translated;
}

function applyChanges(stored: Translations, changes: ContentChange[] = []): Translations {
  return changes.reduce(
    (all, { language, field, translated }) => withTranslated(all, language, field, translated),
    stored,
  );
}

/**
 * Adds one version to each piece of content of a type, which differs only in these translations. The caller then indexes
 * their paths, with `saveTranslatedPaths`.
 */
export async function saveContentTranslations(
  tx: Database,
  definition: ContentDefinition,
  changes: ContentChange[],
  author?: Author,
): Promise<void> {
  const byId = groupBy(changes, ({ contentId }) => contentId);
  for (const ids of batchesOf([...byId.keys()], BATCH_SIZE)) {
    const rows = await readContent(tx, definition, isAnyOf(content.id, ids));
    const versions = rows.map(({ id, fields, own, translations }) => ({
      contentId: id,
      fields,
      own,
      translations: applyChanges(translations, byId.get(id)),
    }));
    await addVersions(tx, definition, versions, author);
    await indexContent(tx, definition, ids);
    if (definition.info.type === 'product') await recordProductEvents(tx, 'product.updated', ids);

    // A draft holds all of its translations as one field, so publishing it would otherwise undo these.
    const drafts = await tx.select().from(contentDrafts).where(isAnyOf(contentDrafts.contentId, ids));
    for (const { contentId, changes: drafted } of drafts.filter((draft) => 'translations' in draft.changes)) {
      const translations = applyChanges(translationsOf(drafted), byId.get(contentId));
      await writeDraft(tx, contentId, author, { changes: { ...drafted, translations } });
    }
  }
}
