import type { Section, UnversionedSection } from '@/domain/translations/sections';
import { stateOfThing, type Progress, type Translatable } from '@/domain/translations/translatable';
import { cached } from '../../cached';
import { db } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { countContent, scanContent } from './content-things';
import { listUnversioned } from './unversioned-things';

// Whether a translation is older than its source is worked out in TypeScript, as it is in the editor. So these read
// through a section, and cannot leave the counting to the database.

/** Gives everything in a section, or what has `search` in its name or, unless it is content, in its text. */
export async function* scanSection({ key, info }: Section, search = ''): AsyncGenerator<Translatable> {
  if (info) return yield* scanContent(db(), definitionOf(key), { search });
  const has = (text: string): boolean => text.toLowerCase().includes(search.toLowerCase());
  const things = await listUnversioned(db(), key as UnversionedSection);
  yield* things.filter(({ name, texts }) => has(name) || texts.some(({ text }) => has(text)));
}

async function count(things: AsyncIterable<Translatable>, language: string): Promise<Progress> {
  const progress = { missing: 0, outdated: 0, current: 0 };
  for await (const thing of things) progress[stateOfThing(thing, language)] += 1;
  return progress;
}

/** Content with no translation at all is counted without being read. */
async function countType(type: string, language: string): Promise<Progress> {
  const definition = definitionOf(type);
  const started = await count(scanContent(db(), definition, { startedIn: language }), language);
  const total = await countContent(db(), definition);
  return { ...started, missing: total - started.outdated - started.current };
}

function findProgress(section: Section, language: string): Promise<Progress> {
  return section.info
    ? cached(['translated', section.key, language], () => countType(section.key, language))
    : count(scanSection(section), language);
}

/** How far each section has got. They are read one at a time, so that this does not take every connection from shoppers. */
export async function listProgress(
  sections: Section[],
  language: string,
): Promise<{ section: Section; progress: Progress }[]> {
  const rows = [];
  for (const section of sections) rows.push({ section, progress: await findProgress(section, language) });
  return rows;
}

export interface ThingQuery {
  search?: string;
  /** Leaves out what is up to date. */
  toDo?: boolean;
  page: number;
  size: number;
}

/** One page of a section. It stops reading once it knows that there is another. */
export async function listThings(
  section: Section,
  language: string,
  { search, toDo, page, size }: ThingQuery,
): Promise<{ items: Translatable[]; hasMore: boolean }> {
  const items: Translatable[] = [];
  let toSkip = (page - 1) * size;
  for await (const thing of scanSection(section, search)) {
    if (toDo && stateOfThing(thing, language) === 'current') continue;
    if (items.length === size) return { items, hasMore: true };
    if (toSkip > 0) toSkip -= 1;
    else items.push(thing);
  }
  return { items, hasMore: false };
}
