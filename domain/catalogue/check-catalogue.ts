import { fault, repeats, within, type Fault } from '../shared/faults';
import { isReservedPath } from '../shared/paths';
import { checkPath, pathOf, type Named } from './check-path';
import { checkProduct } from './check-product';
import type { Catalogue, CataloguePage } from './schema';

export type { Fault };

/** Finds the faults that the schema cannot. A missing parent is not a fault, because the shop may already have it. */
export function checkCatalogue({ pages = [], categories = [], products }: Catalogue): Fault[] {
  return [
    ...within(['pages'], checkAll('page', pages, checkPage)),
    ...within(['categories'], checkAll('category', categories, checkPath)),
    ...within(['products'], checkAll('product', products, checkProduct)),
  ];
}

export function pathTaken(type: string, path: string): Fault {
  return fault(['path'], `Another ${type} already has the path "${path}"`);
}

function checkAll<Item extends Named>(
  type: 'page' | 'product' | 'category',
  items: Item[],
  check: (item: Item) => Fault[],
): Fault[] {
  const taken = repeats(items.map(pathOf)).filter(({ name }) => name !== '');
  return [
    ...taken.flatMap(({ name, index }) => within([index], [pathTaken(type, name)])),
    ...items.flatMap((item, index) => within([index], check(item))),
  ];
}

function checkPage(page: CataloguePage): Fault[] {
  const path = pathOf(page);
  if (!isReservedPath(path)) return checkPath(page);
  return [fault(['path'], `The shop uses "/${path.split('/')[0]}" itself, so choose another path`)];
}
