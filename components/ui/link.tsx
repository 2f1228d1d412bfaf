import NextLink from 'next/link';
import type { ComponentProps, ReactNode } from 'react';

/** A link within the site. Prefetching is off: it would render every linked page, and later show a stale copy. */
export function Link(props: ComponentProps<typeof NextLink>): ReactNode {
  return <NextLink {...props} prefetch={false} />;
}
