import type { Metadata } from 'next';
import { listingUrl, parsePageNumber } from '@/domain/catalogue/listing';
import type { Item } from '@/domain/content/item';
import { feedPath } from '@/services/content/rss-feed';
import { currentShop } from '../../current-shop';
import { resolveVisit, type Visit } from './resolve';

async function itemMetadata(
  { values, facts, url, info, secure, publishedAt }: Item,
  canonical: string,
): Promise<Metadata> {
  const { name, tagline, locale } = await currentShop();
  const title = values.title || (url === '/' && [name, tagline].filter(Boolean).join(' · '));
  const description = values.metaDescription || values.summary || tagline;
  return {
    title: title ? { absolute: title } : values.name,
    description,
    keywords: values.metaKeywords || undefined,
    robots: secure ? 'noindex' : values.metaRobots || undefined,
    alternates: { canonical },
    openGraph: {
      title: title || values.name,
      description,
      url: canonical,
      siteName: name,
      locale: locale.replace('-', '_'),
      images: facts.image ? { url: facts.image.src, alt: facts.image.alt } : undefined,
      ...(info.feed ? { type: 'article', publishedTime: publishedAt?.toISOString() } : { type: 'website' }),
    },
  };
}

export async function pageMetadata(visit: Visit): Promise<Metadata> {
  const target = await resolveVisit(visit);
  // The canonical URL leaves out the sort, filters and options, but keeps a list's page number.
  const canonical = (url: string): string =>
    listingUrl(url, 'featured', parsePageNumber(visit.query.get('page') ?? '') ?? 1);
  if (target.kind === 'item')
    return itemMetadata(
      target.item,
      target.item.info.type === 'category' ? canonical(target.item.url) : target.item.url,
    );
  if (target.kind === 'contact') return { title: 'Contact' };
  if (target.kind === 'tag')
    return {
      title: `Tagged “${target.tag.name}”`,
      alternates: { canonical: canonical(`/tags/${encodeURI(target.tag.slug)}`) },
    };
  const { info } = target;
  return {
    title: info.plural,
    alternates: {
      canonical: canonical(info.prefix),
      types: info.feed ? { 'application/rss+xml': feedPath(info) } : undefined,
    },
  };
}
