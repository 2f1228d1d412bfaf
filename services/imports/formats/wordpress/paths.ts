import { isTakenByShop } from '@/db/content-types/registry';
import { decodeSegments } from '@/domain/shared/paths';
import { shortSlug } from '../products/product-parts';

/** WordPress percent-encodes a slug that is not ASCII. */
export function decodeSlug(text: string): string {
  return decodeSegments([text]) ?? text;
}

/** The path of an old URL, in the form by which redirects are looked up. The list is empty for the site's root. */
export function formerUrlOf(link: string): string[] {
  const path = URL.canParse(link)
    ? decodeSlug(new URL(link).pathname).replace(/\/+/g, '/').replace(/\/$/, '')
    : '';
  return path && path.length <= 1_000 ? [path] : [];
}

interface TreeItem {
  id: string;
  parentId: string;
  slug: string;
}

/**
 * Gives each item a path below its parent's. An item goes at the top level if its parent is missing, the parents
 * form a loop, or the path is too long.
 */
export function pathsOf(items: TreeItem[], { arePages = false } = {}): Map<TreeItem, string> {
  const byId = new Map(items.map((item) => [item.id, item]));
  const paths = new Map<TreeItem, string>();
  const taken = new Set<string>();

  function assignPath(item: TreeItem, descendants: TreeItem[]): string {
    const known = paths.get(item);
    if (known) return known;
    const parent = item.parentId ? byId.get(item.parentId) : undefined;
    const parentPath =
      parent && parent !== item && !descendants.includes(parent) && descendants.length < 50
        ? assignPath(parent, [...descendants, item])
        : '';
    const slug = shortSlug(decodeSlug(item.slug)) || `untitled-${shortSlug(item.id)}`.replace(/-$/, '');
    const nested = parentPath && parentPath.length + slug.length < 190 ? `${parentPath}/${slug}` : slug;
    const wanted = arePages && isTakenByShop(nested) ? `${nested}-page` : nested;
    let path = wanted;
    for (let count = 2; taken.has(path); count++) path = `${wanted}-${count}`;
    taken.add(path);
    paths.set(item, path);
    return path;
  }

  for (const item of items) assignPath(item, []);
  return paths;
}
