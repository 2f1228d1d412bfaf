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

/** Looks up a type that must exist, such as one read from the database. It throws if the type is unknown. */
export function definitionOf(type: string): ContentDefinition {
  const definition = findDefinition(type);
  if (!definition)
    throw new Error(`The database has content of the type "${type}", which this version does not know.`);
  return definition;
}

/** Splits `blog/hello` into the post type and the path `hello`. For a type's list, such as `blog`, the path is empty. */
export function splitSitePath(sitePath: string): { definition: ContentDefinition; path: string } {
  const [first, ...rest] = sitePath.split('/');
  const definition = definitions.find(({ info }) => info.prefix === `/${first}`);
  return definition ? { definition, path: rest.join('/') } : { definition: pageType, path: sitePath };
}

/** Whether a page at this path would shadow one of the shop's own routes, or another type's URLs. */
export function isTakenByShop(path: string): boolean {
  return isReservedPath(path) || splitSitePath(path).definition.info.type !== 'page';
}
