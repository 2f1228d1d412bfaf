import type { Metadata } from 'next';
import type { VersionFields } from '@/db/schema/content';

export function contentMetadata(fields: VersionFields, canonical: string): Metadata {
  const description = fields.metaDescription || fields.summary;
  return {
    title: fields.title ? { absolute: fields.title } : fields.name,
    ...(description && { description }),
    keywords: fields.metaKeywords || undefined,
    robots: fields.metaRobots || undefined,
    alternates: { canonical },
  };
}

/** For a page that belongs to one shopper. */
export function privateMetadata(title: string): Metadata {
  return { title, robots: 'noindex' };
}
