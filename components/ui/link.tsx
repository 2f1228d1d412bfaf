'use client';

import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';
import { useLeavesLanguage, useLocalPath } from './language-prefix';

/**
 * A link within the site, which stays in the page's language. Prefetching is off: it would render every linked page, and
 * later show a stale copy.
 */
export function Link({ href, ...props }: ComponentProps<typeof NextLink> & { href: string }): ReactNode {
  const address = useLocalPath()(href);
  // Next's router would keep the header and footer of the language that is being left.
  if (useLeavesLanguage()(href))
    return (
      <a href={address} className={props.className}>
        {props.children}
      </a>
    );
  return <NextLink {...props} href={address} prefetch={false} />;
}

/** A link that the browser follows without Next's router, such as one to a file. It stays in the page's language. */
export function PlainLink({ href, children, ...props }: ComponentProps<'a'> & { href: string }): ReactNode {
  return (
    <a {...props} href={useLocalPath()(href)}>
      {children}
    </a>
  );
}
