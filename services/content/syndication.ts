import escapeHtml from 'escape-html';
import { Feed } from 'feed';
import { createEvent } from 'ics';
import { eventType, type eventVersions } from '@/db/content-types/event';
import { listOfType } from '@/db/repositories/content/cards';
import type { Content } from '@/db/repositories/content/read-content';
import { countIndexable, listIndexable } from '@/db/repositories/content/sitemap';
import { getShop } from '@/db/repositories/settings/settings';
import { eventTimes } from '@/domain/content/event-times';
import type { TypeInfo } from '@/domain/content/fields';
import { urlOf } from '@/domain/shared/paths';
import { absoluteUrl, siteUrl } from '@/infrastructure/environment';

/** The protocol allows 50,000. A smaller file is quicker to make. */
const SITEMAP_SIZE = 10_000;

/** XML has no way to write most control characters, even escaped. */
function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '');
}

function xml(root: string, entries: string[]): string {
  return `<?xml version="1.0" encoding="UTF-8"?>\n<${root} xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${entries.join('\n')}\n</${root}>\n`;
}

/** One file of the sitemap, or nothing past the last. */
export async function sitemapPart(page: number, size = SITEMAP_SIZE): Promise<string | undefined> {
  const entries = (await listIndexable(page, size)).map(
    ({ url, updatedAt }) =>
      `<url><loc>${escapeHtml(absoluteUrl(url))}</loc><lastmod>${updatedAt}</lastmod></url>`,
  );
  return entries.length > 0 ? xml('urlset', entries) : undefined;
}

/** The whole sitemap while it fits one file, and after that an index of its parts. */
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

export function feedPath({ prefix }: TypeInfo): string {
  return `/feeds${prefix}.xml`;
}

/** The latest public items of a type, as RSS. */
export async function rssFeed(info: TypeInfo): Promise<string> {
  const [shop, { items }] = await Promise.all([getShop(), listOfType(info.type, { size: 30 })]);
  const link = absoluteUrl(info.prefix);
  const feed = new Feed({
    id: link,
    link,
    title: printable(`${shop.name}: ${info.plural}`),
    description: printable(shop.tagline),
    language: shop.locale,
    generator: false,
    feedLinks: { rss: absoluteUrl(feedPath(info)) },
  });
  for (const { id, name, summary, url, date } of items) {
    // The id outlives a change of address, so readers do not show a moved post twice.
    feed.addItem({
      guid: `${siteUrl().host}:${id}`,
      title: printable(name),
      description: escapeHtml(printable(summary)),
      link: absoluteUrl(url),
      date: new Date(`${date}T12:00Z`),
    });
  }
  return feed.rss2();
}

export function calendarFile({
  id,
  path,
  fields,
  own,
  latitude,
  longitude,
}: Content<typeof eventVersions>): string | undefined {
  const [values, url] = [{ ...fields, ...own }, urlOf(eventType.info.prefix, path)];
  const times = eventTimes(values);
  if (!times) return undefined;
  const { value, error } = createEvent({
    uid: `${id}@${siteUrl().host}`,
    productId: 'bespoke-shop',
    title: values.name,
    // The address goes in the text: the library's own field for it refuses a host such as localhost.
    description: `${values.summary}\n${absoluteUrl(url)}`.trim(),
    location: values.venue,
    geo: latitude === null || longitude === null ? undefined : { lat: latitude, lon: longitude },
    start: times.start.getTime(),
    end: times.end.getTime(),
  });
  if (error) throw error;
  return value ?? undefined;
}
