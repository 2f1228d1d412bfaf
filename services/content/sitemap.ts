import escapeHtml from 'escape-html';
import { countIndexable, listIndexable } from '@/db/repositories/content/sitemap';
import { absoluteUrl } from '@/infrastructure/environment';

/** The protocol allows 50,000 URLs in a file, but a smaller file is quicker to make. */
const SITEMAP_SIZE = 10_000;

function xml(root: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

/** Makes one file of the sitemap, or returns undefined if there is no such part. */
export async function sitemapPart(page: number, size = SITEMAP_SIZE): Promise<string | undefined> {
  const entries = (await listIndexable(page, size)).map(
    ({ url, updatedAt }) =>
      `<url><loc>${escapeHtml(absoluteUrl(url))}</loc><lastmod>${updatedAt}</lastmod></url>`,
  );
  return entries.length > 0 ? xml('urlset', entries) : undefined;
}

/** Makes the whole sitemap if it fits in one file, and otherwise an index of its parts. */
export async function sitemap(size = SITEMAP_SIZE): Promise<string> {
  const parts = Math.ceil((await countIndexable()) / size);
  if (parts <= 1) return (await sitemapPart(1, size)) ?? xml('urlset', []);
  return xml(
    'sitemapindex',
    Array.from(
      { length: parts },
      (_, index) => `<sitemap><loc>${escapeHtml(absoluteUrl(`/sitemaps/${index + 1}.xml`))}</loc></sitemap>`,
    ),
  );
}
