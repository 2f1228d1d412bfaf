import type { CataloguePage } from '@/domain/catalogue/schema';
import type { VersionFields } from '../../schema/content';
import type { Content } from '../content/read-content';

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

/** Leaves out what is empty or the default, as a person writing the file would. */
export function toCatalogueContent({
  path,
  active,
  fields,
}: Pick<Content, 'path' | 'active' | 'fields'>): CatalogueContent {
  const filled = Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== ''));
  return { path, name: fields.name, ...filled, active: active ? undefined : false };
}
