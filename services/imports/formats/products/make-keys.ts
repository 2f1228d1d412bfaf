import { createHash } from 'node:crypto';
import { key } from '@/domain/shared/field-schemas';
import { slugify } from '@/domain/shared/paths';

const MAX_SLUG_LENGTH = 80;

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
  for (const [slug, labelsWithSlug] of bySlug) {
    const owner = key.safeParse(slug).success ? ownerOf(slug, labelsWithSlug) : undefined;
    for (const label of labelsWithSlug) keys.set(label, label === owner ? slug : withDigest(slug, label));
  }
  return keys;
}

/** A trailing plus is spelt out, so that "S+" does not take the key that a later "S" would need. */
function slugOf(label: string): string {
  return slugify(label.replace(/\+{1,9}$/, (signs) => ' plus'.repeat(signs.length)));
}

/**
 * A slug goes to the only label that produces it. Among several, it goes to the only one that differs from it just
 * in case and spaces.
 */
function ownerOf(slug: string, labelsWithSlug: string[]): string | undefined {
  const claims =
    labelsWithSlug.length === 1
      ? labelsWithSlug
      : labelsWithSlug.filter((label) => label.toLowerCase().replaceAll(' ', '-') === slug);
  return claims.length === 1 ? claims[0] : undefined;
}

function withDigest(slug: string, label: string): string {
  const digest = createHash('sha256').update(label).digest('hex').slice(0, 8);
  return slug ? `${[...slug].slice(0, MAX_SLUG_LENGTH).join('')}-${digest}` : digest;
}
