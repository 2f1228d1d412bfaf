import escapeHtml from 'escape-html';
import { Feed } from 'feed';
import { listOfType } from '@/db/repositories/content/cards';
import { getShopIn } from '@/db/repositories/settings/shop-in-language';
import type { TypeInfo } from '@/domain/content/fields';
import { shownPlural } from '@/domain/content/type-words';
import { siteUrl } from '@/infrastructure/environment';
import { currentAudience } from '@/infrastructure/http/current-audience';
import { currentTranslator } from '@/services/words/current-translator';
import { localUrl } from '../languages/local-path';

/** XML has no way to write most control characters, even escaped. */
function withoutControlCharacters(text: string): string {
  return text.replace(/(?![\t\n])\p{Cc}/gu, '');
}

export function feedPath({ prefix }: TypeInfo): string {
  return `/feeds${prefix}.xml`;
}

/** The latest public items of a type, as RSS. */
export async function rssFeed(info: TypeInfo): Promise<string> {
  const { language } = currentAudience();
  const [shop, { items }] = await Promise.all([
    getShopIn(language),
    listOfType(info.type, { language, size: 30 }),
  ]);
  const t = await currentTranslator(shop);
  const link = localUrl(info.prefix);
  const feed = new Feed({
    id: link,
    link,
    title: withoutControlCharacters(`${shop.name}: ${t.say(shownPlural(info))}`),
    description: withoutControlCharacters(shop.tagline),
    language: language ?? shop.locale,
    generator: false,
    feedLinks: { rss: localUrl(feedPath(info)) },
  });
  for (const { id, name, summary, url, date } of items) {
    // The id stays the same when the URL changes, so readers do not show a moved post twice.
    feed.addItem({
      guid: `${siteUrl().host}:${id}`,
      title: withoutControlCharacters(name),
      description: escapeHtml(withoutControlCharacters(summary)),
      link: localUrl(url),
      date: new Date(`${date}T12:00Z`),
    });
  }
  return feed.rss2();
}
