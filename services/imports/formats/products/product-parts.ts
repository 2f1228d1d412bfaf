import { createHash } from 'node:crypto';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/shared/paths';
import { htmlToText } from '../../../content/html/html-to-text';

const LONGEST_SUMMARY = 1_000;

export function shortSlug(text: string): string {
  return [...slugify(text)].slice(0, 75).join('').replace(/-$/, '');
}

/**
 * Gives each item a path of its own. Of those that want the same one, the first by `identity` has it and the rest
 * add theirs, so that a path does not depend on the order of the rows.
 */
export function assignPaths<Item>(
  items: Item[],
  wanted: (item: Item) => string,
  identity: (item: Item) => string,
): Map<string, Item> {
  const { compare } = new Intl.Collator('en', { numeric: true });
  const owners = new Map<string, Item>();
  for (const item of items) {
    const owner = owners.get(wanted(item));
    if (!owner || compare(identity(item), identity(owner)) < 0) owners.set(wanted(item), item);
  }
  const paths = new Map<string, Item>();
  for (const [index, item] of items.entries()) {
    const own = wanted(item);
    const suffix =
      shortSlug(identity(item)).slice(0, 40) ||
      createHash('sha256').update(identity(item)).digest('hex').slice(0, 8);
    const other = own ? `${own}-${suffix}` : suffix;
    paths.set(
      own && owners.get(own) === item
        ? own
        : paths.has(other) || owners.has(other)
          ? `${other}-${index}`
          : other,
      item,
    );
  }
  return paths;
}

/** A short description becomes the summary, unless it is too long for one, when it leads the body. */
export function describedBy(short = '', long = ''): Pick<CatalogueProduct, 'summary' | 'body'> {
  const summary = htmlToText(short).replace(/\s+/g, ' ');
  if (summary.length > LONGEST_SUMMARY) return { body: `${short}\n\n${long}` };
  return { summary: summary || undefined, body: long || undefined };
}
