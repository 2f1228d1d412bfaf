import type { CataloguePage } from '@/domain/catalogue/schema';
import { toGiven } from '@/domain/content/given-translations';
import type { ExtensionTable } from '../../content-types/definition';
import { definitionOf } from '../../content-types/registry';
import type { VersionFields } from '../../schema/content';
import { valuesOf, type Content } from '../content/read-content';

type CatalogueContent = Omit<CataloguePage, 'image' | 'inMenu'>;

export function toVersionFields(item: CatalogueContent): VersionFields {
  const {
    name,
    heading = '',
    title = '',
    summary = '',
    body = '',
    metaKeywords = '',
    metaDescription = '',
    metaRobots = '',
  } = item;
  return { name, heading, title, summary, body, metaKeywords, metaDescription, metaRobots };
}

export function toCatalogueTranslations<Table extends ExtensionTable>(
  row: Content<Table>,
): Pick<CatalogueContent, 'translations'> {
  const translations = toGiven(definitionOf(row.type).info, valuesOf(row), row.translations);
  return Object.keys(translations).length > 0 ? { translations } : {};
}

/** Leaves out what is empty or the default, as a person writing the file would. */
export function toCatalogueContent({
  path,
  active,
  fields,
}: Pick<Content, 'path' | 'active' | 'fields'>): CatalogueContent {
  const filled = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''));
  return { path, name: fields.name, ...filled, active: active ? undefined : false };
}
