import { eq, sql } from 'drizzle-orm';
import type { PageAddresses } from '@/domain/languages/alternates';
import { urlOf } from '@/domain/shared/paths';
import { db, only } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { content } from '../../schema/content';

/** The columns that `toPageAddresses` needs, for a statement that reads `content`. */
export const addressColumns = {
  type: content.type,
  path: content.path,
  paths: sql<Record<string, string> | null>`(
    select json_object_agg(own.language, own.path) from translated_paths own where own.content_id = content.id)`,
};

export function toPageAddresses({
  type,
  path,
  paths,
}: {
  type: string;
  path: string;
  paths: Record<string, string> | null;
}): PageAddresses {
  const { prefix } = definitionOf(type).info;
  const translated = Object.entries(paths ?? {}).map(([tag, own]) => [tag, urlOf(prefix, own)]);
  return { url: urlOf(prefix, path), translated: Object.fromEntries(translated) };
}

export async function getPageAddresses(id: number): Promise<PageAddresses> {
  return toPageAddresses(only(await db().select(addressColumns).from(content).where(eq(content.id, id))));
}
