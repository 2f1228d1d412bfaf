import { Feed } from 'feed';
import { listOfType } from '@/db/repositories/content/cards';
import { getShop } from '@/db/repositories/settings/settings';
import type { TypeInfo } from '@/domain/content/fields';
import { absoluteUrl, siteUrl } from '@/infrastructure/environment';

/** XML has no way to write most control characters, even escaped. */
function printable(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '');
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
