import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** A link within the site. It fetches nothing ahead: that would render every page in view, and then show it stale. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
