import { htmlToText } from '../../../content/html/html-to-text';
import { readDate } from '../../table/read-date';
import { childrenOf, textOf, type XmlNode } from './parse-xml';

export function plainLine(html: string, longest: number): string {
  return [...htmlToText(html).replace(/\s+/g, ' ')].slice(0, longest).join('');
}

/** A draft's UTC time is all zeros, so its local time is used instead. */
export function instantOf(node: XmlNode, name: string): string | undefined {
  const written = [`${name}_gmt`, name].map((each) => readDate(textOf(node, each))).find(({ ok }) => ok);
  return written?.ok ? `${written.value.date}T${written.value.time}Z` : undefined;
}

export function metaOf(item: XmlNode, key: string): string {
  const found = childrenOf(item, 'wp:postmeta').find((meta) => textOf(meta, 'wp:meta_key') === key);
  return found ? textOf(found, 'wp:meta_value') : '';
}

/**
 * An export from another tool may have the id only in a URL, such as /?p=5. The result is empty if the item has no
 * id.
 */
export function idOf(item: XmlNode): string {
  const idInUrl = (name: string): string | undefined =>
    /[?&](?:p|page_id|attachment_id)=(\d+)(?:[&#]|$)/.exec(textOf(item, name))?.[1];
  const stated = textOf(item, 'wp:post_id');
  return stated && stated !== '0' ? stated : (idInUrl('link') ?? idInUrl('guid') ?? '');
}

/** As in any feed, a term with no domain is a category. */
export function termsOf(item: XmlNode, ...domains: string[]): XmlNode[] {
  return childrenOf(item, 'category').filter(
    ({ attributes, text }) => domains.includes(attributes.domain || 'category') && text.trim() !== '',
  );
}
