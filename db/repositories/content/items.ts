import { and, eq, sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Values } from '@/domain/content/fields';
import type { Item } from '@/domain/content/item';
import { PATH_FIELD, translateValues, translationsOf } from '@/domain/content/translate-content';
import { languageOf } from '@/domain/languages/language';
import { textsIn } from '@/domain/languages/translations';
import { urlOf } from '@/domain/shared/paths';
import { db, type Database } from '../../client';
import type { ContentDefinition } from '../../content-types/definition';
import { definitionOf } from '../../content-types/registry';
import { content } from '../../schema/content';
import { formerUrls } from '../../schema/content-features';
import type { Shop } from '../../schema/settings';
import { readContent, valuesOf, type Content } from './read-content';
import { contentPathIn, idAtTranslatedPath, translatedUrl } from './translated';
import { isPublished, isVisible, type Viewer } from './visibility';

/** Finds content of any type by its id. It does not check who may see it. */
export async function findContent(database: Database, id: number, where?: SQL): Promise<Content | undefined> {
  const [row] = await database
    .select({ type: content.type })
    .from(content)
    .where(and(eq(content.id, id), where));
  return row && (await readContent(database, definitionOf(row.type), eq(content.id, id)))[0];
}

/** Prepares content for a page to show in a language. A preview passes the draft's values, which replace the live ones. */
export function toItem(row: Content, shop: Shop, draft: Values = {}, language?: string): Item {
  const definition = definitionOf(row.type);
  const { id, path, publishedAt, updatedAt, commentable, latitude, longitude } = row;
  const source = { ...valuesOf(row), ...draft };
  const { translations: _translations, ...translated } = translateValues(definition.info, source, language);
  const values = translated as Item['values'];
  const shownPath = textsIn(translationsOf(source), language)[PATH_FIELD] ?? path;
  return {
    id,
    path,
    values,
    publishedAt,
    updatedAt,
    commentable,
    secure: row.secure || row.restrictedBy.length > 0,
    info: definition.info,
    url: urlOf(definition.info.prefix, shownPath),
    facts: definition.facts?.(values, { ...shop, locale: languageOf(shop, language).locale }) ?? {},
    place: latitude === null || longitude === null ? undefined : { latitude, longitude },
  };
}

/** Why nothing could be shown at a path. */
export type AbsenceReason = { movedTo: string } | 'sign-in' | 'unknown';

/** Finds out why the viewer got nothing at a path. The content may need a sign-in, have moved, or have another path in this language. */
export async function explainAbsence(
  { info }: ContentDefinition,
  path: string,
  viewer: Viewer,
  language?: string,
): Promise<AbsenceReason> {
  const atPath = db()
    .select({ id: content.id })
    .from(content)
    .where(and(eq(content.type, info.type), eq(content.path, path), isPublished()));
  const formerlyAt = (url: string): SQLWrapper =>
    db().select({ id: formerUrls.contentId }).from(formerUrls).where(eq(formerUrls.url, url));
  const inLanguage =
    language === undefined
      ? []
      : [
          idAtTranslatedPath(info.type, path, language),
          formerlyAt(translatedUrl({ language, type: info.type, path })),
        ];
  const candidates = [
    atPath,
    ...inLanguage,
    formerlyAt(`${info.prefix}/${path}`),
    idAtTranslatedPath(info.type, path),
  ];
  const [found] = await db()
    .select({
      type: content.type,
      path: contentPathIn('content', language),
      visible: sql<boolean>`${isVisible('content', viewer)}`,
    })
    .from(content)
    .where(and(isPublished(), eq(content.id, sql`coalesce(${sql.join(candidates, sql`, `)})`)));
  if (found?.visible) return { movedTo: urlOf(definitionOf(found.type).info.prefix, found.path) };
  return found && viewer === undefined ? 'sign-in' : 'unknown';
}
