import type { Metadata } from 'next';

/** For a page that search engines have no use for. */
export function privateMetadata(title: string): Metadata {
  return { title, robots: 'noindex' };
}
