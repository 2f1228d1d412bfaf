import { createHash } from 'node:crypto';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { slugify } from '@/domain/shared/paths';
import { htmlToText } from '../../../content/html/html-to-text';

const MAX_SUMMARY_LENGTH = 1_000;

export function shortSlug(text: string): string {
  return [...slugify(text)].slice(0, 75).join('').replace(/-$/, '');
}

/**
 * Gives each item a unique path. When several want the same path, the first by `identity` gets it and the others get
 * their identity as a suffix. A path therefore does not depend on the order of the rows.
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
    const preferred = wanted(item);
    if (preferred && owners.get(preferred) === item) {
      paths.set(preferred, item);
      continue;
    }
    const suffix =
      shortSlug(identity(item)).slice(0, 40) ||
      createHash('sha256').update(identity(item)).digest('hex').slice(0, 8);
    const suffixed = preferred ? `${preferred}-${suffix}` : suffix;
    const isTaken = paths.has(suffixed) || owners.has(suffixed);
    paths.set(isTaken ? `${suffixed}-${index}` : suffixed, item);
  }
  return paths;
}

/** The short description becomes the summary. If it is too long for a summary, it goes at the start of the body. */
export function splitDescriptions(short = '', long = ''): Pick<CatalogueProduct, 'summary' | 'body'> {
  const summary = htmlToText(short).replace(/\s+/g, ' ');
  if (summary.length > MAX_SUMMARY_LENGTH) return { body: `${short}\n\n${long}` };
  return { summary: summary || undefined, body: long || undefined };
}
