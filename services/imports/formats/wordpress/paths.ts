import { isTakenByShop } from '@/db/content-types/registry';
import { decodeSegments } from '@/domain/shared/paths';
import { shortSlug } from '../products/product-parts';

/** WordPress percent-encodes a slug that is not ASCII. */
export function decodeSlug(text: string): string {
  return decodeSegments([text]) ?? text;
}

/** The path of an old address, as a redirect is looked up by. Nothing for the site's root. */
export function formerUrlOf(link: string): string[] {
  const path = URL.canParse(link)
    ? decodeSlug(new URL(link).pathname).replace(/\/+/g, '/').replace(/\/$/, '')
    : '';
  return path && path.length <= 1_000 ? [path] : [];
}

interface Branch {
  id: string;
  parentId: string;
  slug: string;
}

/** Gives each its path below its parent's. A missing parent, a loop or too long a path puts it at the top. */
export function pathsOf(branches: Branch[], { arePages = false } = {}): Map<Branch, string> {
  const byId = new Map(branches.map((branch) => [branch.id, branch]));
  const paths = new Map<Branch, string>();
  const taken = new Set<string>();

  function place(branch: Branch, below: Branch[]): string {
    const known = paths.get(branch);
    if (known) return known;
    const parent = branch.parentId ? byId.get(branch.parentId) : undefined;
    const above =
      parent && parent !== branch && !below.includes(parent) && below.length < 50
        ? place(parent, [...below, branch])
        : '';
    const own = shortSlug(decodeSlug(branch.slug)) || `untitled-${shortSlug(branch.id)}`.replace(/-$/, '');
    const nested = above && above.length + own.length < 190 ? `${above}/${own}` : own;
    const wanted = arePages && isTakenByShop(nested) ? `${nested}-page` : nested;
    let path = wanted;
    for (let count = 2; taken.has(path); count++) path = `${wanted}-${count}`;
    taken.add(path);
    paths.set(branch, path);
    return path;
  }

  for (const branch of branches) place(branch, []);
  return paths;
}
