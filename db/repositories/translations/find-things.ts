import { groupBy } from '@/domain/shared/group-by';
import type { Translatable } from '@/domain/translations/translatable';
import type { Database } from '../../client';
import { findDefinition } from '../../content-types/registry';
import { readContentAt, toTranslatable } from './content-things';
import { listUnversioned, sectionsOfSubject } from './unversioned-things';

/** Finds things by the names that a file knows them by. A name that means nothing is left out. */
export async function findThings(database: Database, items: string[]): Promise<Map<string, Translatable>> {
  const byKind = groupBy(new Set(items), (item) => item.replace(/:.*/s, ''));
  const found: Translatable[][] = [];
  for (const section of new Set([...byKind.keys()].flatMap(sectionsOfSubject)))
    found.push(await listUnversioned(database, section));
  for (const [type, ofType] of byKind) {
    const definition = findDefinition(type);
    if (!definition) continue;
    const paths = ofType.map((item) => item.slice(type.length + 1));
    const rows = await readContentAt(database, definition, paths);
    found.push(rows.map((row) => toTranslatable(definition, row)));
  }
  return new Map(found.flat().map((thing) => [thing.item, thing]));
}
