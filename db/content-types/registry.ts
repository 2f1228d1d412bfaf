import type { TypeInfo } from '@/domain/content/fields';
import { isReservedPath } from '@/domain/shared/paths';
import { newsType, postType } from './article';
import { categoryType } from './category';
import type { ContentDefinition } from './definition';
import { downloadType } from './download';
import { eventType } from './event';
import { galleryImageType } from './gallery-image';
import { jobType } from './job';
import { pageType } from './page';
import { productType } from './product';

/** Every type of content, in the order that the admin lists them. */
export const definitions: ContentDefinition[] = [
  productType,
  categoryType,
  pageType,
  postType,
  newsType,
  eventType,
  jobType,
  galleryImageType,
  downloadType,
];

export const typeInfos: TypeInfo[] = definitions.map(({ info }) => info);

export function findDefinition(type: string): ContentDefinition | undefined {
  return definitions.find(({ info }) => info.type === type);
}

/** For a type that came from the database. */
export function definitionOf(type: string): ContentDefinition {
  const definition = findDefinition(type);
  if (!definition)
    throw new Error(`The database has content of the type "${type}", which this version does not know.`);
  return definition;
}

/** The type that an address belongs to, and the path within it. A type's own list has an empty path. */
export function splitSitePath(address: string): { definition: ContentDefinition; path: string } {
  const [first, ...rest] = address.split('/');
  const definition = definitions.find(({ info }) => info.prefix === `/${first}`);
  return definition ? { definition, path: rest.join('/') } : { definition: pageType, path: address };
}

/** Whether a page at this path would shadow one of the shop's own routes, or a type's addresses. */
export function isTakenByShop(path: string): boolean {
  return isReservedPath(path) || splitSitePath(path).definition.info.type !== 'page';
}
