import type { Metadata } from 'next';
import type { Item } from '@/domain/content/item';
import { shownPlural } from '@/domain/content/type-words';
import { feedPath } from '@/services/content/rss-feed';
import { localPath } from '@/services/languages/local-path';
import { currentLanguage, currentShop } from '../../current-shop';
import { getTranslator } from '../../translator';
import { pageAlternates } from './alternates';
import { resolveVisit, type Visit } from './resolve';

async function itemMetadata(
  { values, facts, url, info, secure, publishedAt }: Item,
  canonical: string,
): Promise<Metadata> {
  const { name, tagline } = await currentShop();
  const { locale } = await currentLanguage();
  const title = values.title || (url === '/' && [name, tagline].filter(Boolean).join(' · '));
  const description = values.metaDescription || values.summary || tagline;
  return {
    title: title ? { absolute: title } : values.name,
    description,
    keywords: values.metaKeywords || undefined,
    robots: secure ? 'noindex' : values.metaRobots || undefined,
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
  const t = await getTranslator();
  const target = await resolveVisit(visit);
  const alternates = await pageAlternates(visit, target);
  if (target.kind === 'item')
    return { ...(await itemMetadata(target.item, alternates.canonical)), alternates };
  if (target.kind === 'contact') return { title: t('layout.contact'), alternates };
  if (target.kind === 'tag') return { title: t('content.tagged', { tag: target.tag.name }), alternates };
  const { info } = target;
  const types = info.feed ? { 'application/rss+xml': localPath(feedPath(info)) } : undefined;
  return { title: t.say(shownPlural(info)), alternates: { ...alternates, types } };
}
