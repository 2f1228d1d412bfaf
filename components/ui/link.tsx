'use client';

import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { useLocalPath } from './language-prefix';

/**
 * A link within the site, which stays in the page's language. Prefetching is off: it would render every linked page, and
 * later show a stale copy.
 */
export function Link({ href, ...props }: ComponentProps<typeof NextLink> & { href: string }): ReactNode {
  return <NextLink {...props} href={useLocalPath()(href)} prefetch={false} />;
}
