import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import { queryOf, type QueryProps } from '@/app/page-props';
import { currentSession } from '@/app/viewer';
import { describeSharedPage, sharedRenders } from '@/infrastructure/cache/shared-render';
import { pageMetadata } from '../content/page-metadata';
import { renderPage } from '../content/render-page';
import type { Visit } from '../content/resolve';

// Every public page. Most requests are answered by server/page-cache/, which has this rendered with no user.

export const dynamic = 'force-dynamic';

interface Props extends QueryProps {
  params: Promise<{ path?: string[] }>;
}

async function visitOf(props: Props): Promise<Visit> {
  return {
    segments: (await props.params).path ?? [],
    query: await queryOf(props),
    user: (await currentSession())?.user,
    isForAnyShopper: sharedRenders.getStore()?.variant.isSignedIn,
  };
}

export async function generateMetadata(props: Props): Promise<Metadata> {
  return pageMetadata(await visitOf(props));
}

export default async function PublicPage(props: Props): Promise<ReactNode> {
  describeSharedPage({ isPublic: true });
  return renderPage(await visitOf(props));
}
