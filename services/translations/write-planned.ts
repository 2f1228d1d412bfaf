import { findDefinition, typeInfos } from '@/db/content-types/registry';
import { logChange } from '@/db/repositories/access/authors';
import { reindexTranslated } from '@/db/repositories/catalogue/save-option-translations';
import { saveTranslatedPaths } from '@/db/repositories/content/translated-paths';
import { saveTranslations } from '@/db/repositories/languages/save-translations';
import { saveContentTranslations } from '@/db/repositories/translations/save-content-translations';
import type { Database } from '@/db/transaction';
import { can, type Actor } from '@/domain/access/actor';
import { englishName } from '@/domain/languages/language';
import { groupBy } from '@/domain/shared/group-by';
import { fail, type Failure } from '@/domain/shared/result';
import { describeCounts } from '@/domain/translations/edits';
import { listSections, type Section } from '@/domain/translations/sections';
import { countEffects, type Planned } from './plan-edits';

async function writeSection(
  tx: Database,
  section: Section,
  planned: Planned[],
  actor?: Actor,
): Promise<void> {
  const definition = findDefinition(section.key);
  if (definition) {
    const changes = planned.flatMap(({ thing: { place }, language, field, translated }) =>
      'contentId' in place ? { ...place, language, field, translated } : [],
    );
    return saveContentTranslations(tx, definition, changes, actor);
  }
  const rows = planned.flatMap(({ thing: { place }, language, field, translated }) =>
    'subject' in place ? { ...place, language, field, text: '', source: '', ...translated } : [],
  );
  await reindexTranslated(tx, await saveTranslations(tx, rows, { confirms: true }));
}

async function logSection(tx: Database, section: Section, planned: Planned[], actor?: Actor): Promise<void> {
  for (const [language, edits] of groupBy(planned, (each) => each.language)) {
    const [first, ...others] = new Set(edits.map(({ thing }) => thing.name));
    const which = `${first}${others.length > 0 ? ` and ${others.length} more` : ''}`;
    const summary = `${section.name} in ${englishName(language)} (${which}): ${describeCounts(countEffects(edits))}`;
    await logChange(tx, actor, section.area, summary);
  }
}

/** Saves and logs the edits, if the actor may make them all. The caller holds the catalogue's lock, and rolls back after a refusal. */
export async function writePlanned(
  tx: Database,
  planned: Planned[],
  actor?: Actor,
): Promise<Failure | undefined> {
  const bySection = groupBy(planned, ({ thing }) => thing.section);
  const sections = listSections(typeInfos).filter(({ key }) => bySection.has(key));
  const closed = sections.find(({ area }) => actor && !can(actor, `${area}:write`));
  if (closed) return fail('forbidden', `Your role does not let you change these: ${closed.name}.`);

  for (const section of sections) {
    const edits = bySection.get(section.key) ?? [];
    await writeSection(tx, section, edits, actor);
    await logSection(tx, section, edits, actor);
  }
  const contentIds = planned.flatMap(({ thing: { place } }) => ('contentId' in place ? place.contentId : []));
  return contentIds.length > 0 ? saveTranslatedPaths(tx, [...new Set(contentIds)]) : undefined;
}
