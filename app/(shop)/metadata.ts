import type { Metadata } from 'next';
import type { Phrase } from '@/domain/shared/phrase';
import { getTranslator } from '../translator';

/** For a page that search engines have no use for. */
export function privateMetadata(title: string): Metadata {
  return { title, robots: 'noindex' };
}

/** A page's `generateMetadata`, for a page that search engines have no use for. */
export function privatePage(title: Phrase): () => Promise<Metadata> {
  return async () => privateMetadata((await getTranslator()).say(title));
}
