import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { pageMetadata } from '../content/page-metadata';
import { renderPage } from '../content/render-page';
import type { Visit } from '../content/resolve';

// Every public page, as a visitor who is not signed in sees it. next.config.js sends everyone else to ../uncached.

interface Props {
  params: Promise<{ path?: string[] }>;
}

/** No page is built ahead. Each is cached at its first request, and stays cached until the database announces a change. */
export function generateStaticParams(): never[] {
  return [];
}

/** A cached page cannot read its query string, so next.config.js rewrites a list's sort and page into `…/~/<sort>/<page>`. */
async function visitOf({ params }: Props): Promise<Visit> {
  const { path = [] } = await params;
  const [marker, sort = '', page = ''] = path.slice(-3);
  return marker === '~'
    ? { segments: path.slice(0, -3), query: new URLSearchParams({ sort, page }) }
    : { segments: path, query: new URLSearchParams() };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return pageMetadata(await visitOf(props));
}

export default async function CachedPage(props: Props): Promise<ReactNode> {
  return renderPage(await visitOf(props));
}
