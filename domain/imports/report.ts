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
  /** These four count products, and a site's pages and posts. */
  drafts: number;
  created: number;
  /** Those that were here already. */
  updated: number;
  /** Those of them that the file changed. */
  changed?: number;
  picturesAdded: number;
  picturesQueued: number;
  /** Those that could be fetched, and were not asked for. */
  picturesToFetch?: number;
  warnings: string[];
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
  const what =
    format === 'wordpress'
      ? `${plural(pages, 'page')} and ${plural(posts, 'post')} with ${plural(comments, 'comment')}`
      : `${plural(products, 'product')} with ${plural(variants, 'variant')}`;
  const ofThem = updated > 0 && changed !== undefined ? ` (${changed} changed)` : '';
  return `${what}: ${created} new, ${updated} already here${ofThem}, ${plural(drafts, 'draft')}`;
}
