import { createHash } from 'node:crypto';
import { key } from '@/domain/shared/field-schemas';
import { slugify } from '@/domain/shared/paths';

const LONGEST_STEM = 80;

/**
 * Gives each label a key, for formats that have only labels. Baskets and orders refer to keys, so a key must not
 * depend on the order of the rows: labels that share a slug are told apart by a digest, never by a counter.
 */
export function makeKeys(labels: string[]): Map<string, string> {
  const bySlug = new Map<string, string[]>();
  for (const label of new Set(labels)) {
    const slug = slugOf(label);
    bySlug.set(slug, [...(bySlug.get(slug) ?? []), label]);
  }

  const keys = new Map<string, string>();
  for (const [slug, rivals] of bySlug) {
    const owner = key.safeParse(slug).success ? ownerOf(slug, rivals) : undefined;
    for (const label of rivals) keys.set(label, label === owner ? slug : withDigest(slug, label));
  }
  return keys;
}

/** Spells a final plus, so that "S+" does not hold the key that a later "S" would take over. */
function slugOf(label: string): string {
  return slugify(label.replace(/\+{1,9}$/, (signs) => ' plus'.repeat(signs.length)));
}

/** A slug belongs to its only label, or to the only one that loses nothing by becoming it. */
function ownerOf(slug: string, rivals: string[]): string | undefined {
  const claims =
    rivals.length === 1
      ? rivals
      : rivals.filter((label) => label.toLowerCase().replaceAll(' ', '-') === slug);
  return claims.length === 1 ? claims[0] : undefined;
}

function withDigest(slug: string, label: string): string {
  const digest = createHash('sha256').update(label).digest('hex').slice(0, 8);
  return slug ? `${[...slug].slice(0, LONGEST_STEM).join('')}-${digest}` : digest;
}
