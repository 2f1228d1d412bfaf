import { createElement, Fragment, type ReactNode } from 'react';
import type { MessageKey, TagOf } from '@/domain/messages/keys';
import type { ValuesOf } from '@/domain/shared/phrase';
import type { Translator } from '@/domain/words/translator';

/**
 * A message with tags in it, such as `Read <link>the terms</link>`. The code says what each tag becomes, so no message
 * holds HTML: `rich(t, 'legal.readTheTerms', { link: (text) => <Link href="/terms">{text}</Link> })`.
 */
export function rich<Key extends MessageKey>(
  t: Translator,
  key: Key,
  values: ValuesOf<Key> & Record<TagOf<Key>, (children: ReactNode) => ReactNode>,
): ReactNode {
  // Children that are spread need no keys, as those in an array would.
  const spread = (parts: ReactNode[]): ReactNode => createElement(Fragment, null, ...parts);
  const wrapped = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'function' ? (parts: ReactNode[]) => value(spread(parts)) : value,
  ]);
  return spread(t.parts<Key, ReactNode>(key, Object.fromEntries(wrapped)));
}
