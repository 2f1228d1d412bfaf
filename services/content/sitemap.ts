import escapeHtml from 'escape-html';
import { countIndexable, listIndexable } from '@/db/repositories/content/sitemap';
import { getPublicShop } from '@/db/repositories/settings/settings';
import { addressesByLanguage, alternatesOf, type PageAddresses } from '@/domain/languages/alternates';
import type { LanguageSettings } from '@/domain/languages/language';
import { absoluteUrl } from '@/infrastructure/environment';

/** The protocol allows 50,000 URLs in a file, but a smaller file is quicker to make. */
const SITEMAP_SIZE = 10_000;

const XHTML = ' xmlns:xhtml="http://www.w3.org/1999/xhtml"';

function xml(root: string, entries: string[], namespaces = ''): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9"${namespaces}>\n${entries.join('\n')}\n</${root}>\n`;
}

/** A page has an entry in each language, and each entry links to them all. */
function entriesOf(shop: LanguageSettings, page: PageAddresses & { updatedAt: string }): string[] {
  const links = Object.entries(alternatesOf(shop, page)).map(
    ([tag, url]) => `<xhtml:link rel="alternate" hreflang="${tag}" href="${escapeHtml(absoluteUrl(url))}"/>`,
  );
  return Object.values(addressesByLanguage(shop, page)).map(
    (url) =>
      `<url><loc>${escapeHtml(absoluteUrl(url))}</loc><lastmod>${page.updatedAt}</lastmod>${links.join('')}</url>`,
  );
}

function pagesInPart({ languages }: LanguageSettings, size: number): number {
  return Math.ceil(size / languages.length);
}

/** Makes one file of the sitemap, or returns undefined if there is no such part. */
export async function sitemapPart(part: number, size = SITEMAP_SIZE): Promise<string | undefined> {
  const shop = await getPublicShop();
  const entries = (await listIndexable(part, pagesInPart(shop, size))).flatMap((page) =>
    entriesOf(shop, page),
  );
  return entries.length > 0 ? xml('urlset', entries, shop.languages.length > 1 ? XHTML : '') : undefined;
}

/** Makes the whole sitemap if it fits in one file, and otherwise an index of its parts. */
export async function sitemap(size = SITEMAP_SIZE): Promise<string> {
  const parts = Math.ceil((await countIndexable()) / pagesInPart(await getPublicShop(), size));
  if (parts <= 1) return (await sitemapPart(1, size)) ?? xml('urlset', []);
  return xml(
    'sitemapindex',
    Array.from(
      { length: parts },
      (_, index) => `<sitemap><loc>${escapeHtml(absoluteUrl(`/sitemaps/${index + 1}.xml`))}</loc></sitemap>`,
    ),
  );
}
