import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { queryOf, type QueryProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { pageMetadata } from '../../content/page-metadata';
import { renderPage } from '../../content/render-page';
import type { Visit } from '../../content/resolve';

// The public pages without the cache. next.config.js sends a request here if it is signed in, or has options or filters.

export const dynamic = 'force-dynamic';

interface Props extends QueryProps {
  params: Promise<{ path?: string[] }>;
}

async function visitOf(props: Props): Promise<Visit> {
  return {
    segments: (await props.params).path ?? [],
    query: await queryOf(props),
    user: (await currentSession())?.user,
  };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return pageMetadata(await visitOf(props));
}

export default async function UncachedPage(props: Props): Promise<ReactNode> {
  return renderPage(await visitOf(props));
}
