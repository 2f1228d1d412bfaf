import { plural } from '../shared/plural';

/** What an import did, or in a dry run, would do. */
export interface FileReport {
  format: string;
  dryRun: boolean;
  products: number;
  variants: number;
  pages: number;
  posts: number;
  comments: number;
  /** `drafts`, `created`, `updated` and `changed` count products, and a site's pages and posts. */
  drafts: number;
  created: number;
  /** How many existed already. */
  updated: number;
  /** How many of the existing ones the file changed. */
  changed?: number;
  picturesAdded: number;
  picturesQueued: number;
  /** How many pictures could have been fetched, if fetching had been asked for. */
  picturesToFetch?: number;
  warnings: string[];
  /** How many more warnings there were, if they were too many to list. */
  warningsLeftOut?: number;
}

/** "20 products with 22 variants: 20 new, 0 already here, 0 drafts". */
export function summariseReport({
  format,
  products,
  variants,
  pages,
  posts,
  comments,
  created,
  updated,
  changed,
  drafts,
}: FileReport): string {
  const contents =
    format === 'wordpress'
      ? `${plural(pages, 'page')} and ${plural(posts, 'post')} with ${plural(comments, 'comment')}`
      : `${plural(products, 'product')} with ${plural(variants, 'variant')}`;
  const changedCount = updated > 0 && changed !== undefined ? ` (${changed} changed)` : '';
  return `${contents}: ${created} new, ${updated} already here${changedCount}, ${plural(drafts, 'draft')}`;
}
