import escapeHtml from 'escape-html';
import { picturePlaceholder } from '@/domain/imports/pictures';
import type { Image } from '@/domain/shared/field-schemas';
import { addParagraphs } from '../../../content/html/add-paragraphs';
import { sanitiseHtml } from '../../../content/html/sanitise-html';

interface BodyContext {
  /** The old site's base URL. */
  base: string;
  /** The pictures that a gallery names by id, or with no ids, those attached to this entry. */
  gallery(ids: string[]): Image[];
}

function attribute(tag: string, name: string): string {
  const [, double, single] = new RegExp(`\\s${name}\\s*=\\s*(?:"([^"]*)"|'([^']*)')`, 'i').exec(tag) ?? [];
  return (double ?? single ?? '').replaceAll('"', '&quot;').replaceAll('<', '&lt;');
}

function absoluteUrl(url: string, base: string): string {
  return URL.canParse(url, base) ? new URL(url, base).href : '';
}

/**
 * Converts a post's content to a body. Captions and galleries are expanded, embedded players become links, and links
 * to the old site become local.
 */
export function readBody(content: string, { base, gallery }: BodyContext): string {
  const html = content
    .replace(
      /\[(?:wp_)?caption\b([^\]]*)\]([^]*?)\[\/(?:wp_)?caption\]/g,
      (_code, settings: string, inner: string) => `\n\n${inner}\n${attribute(settings, 'caption')}\n\n`,
    )
    .replace(/\[gallery\b([^\]]*)\]/g, (_code, settings: string) =>
      gallery(attribute(settings, 'ids').match(/\d+/g) ?? [])
        .map(({ src, alt }) => `\n\n${picturePlaceholder(escapeHtml(src), escapeHtml(alt))}\n\n`)
        .join(''),
    )
    .replace(/<(?:iframe|video|audio)\b[^<>]*>/gi, (tag) => {
      const src = attribute(tag, 'src');
      return src ? `<a href="${src}">${src}</a>${tag}` : tag;
    })
    .replace(/<a\b[^<>]*>\s*(<img\b[^<>]*>)\s*<\/a>/gi, '$1')
    .replace(/<a\b[^<>]*>/gi, (tag) =>
      base && !tag.includes('title="Picture"') && !tag.includes('/wp-content/')
        ? tag.replace(`"${base}/`, '"/')
        : tag,
    )
    .replace(/<img\b[^<>]*>/gi, (tag) => {
      const src = absoluteUrl(attribute(tag, 'src'), base || 'https://invalid');
      return /^https?:/.test(src) ? picturePlaceholder(src, attribute(tag, 'alt')) : '';
    });
  return sanitiseHtml(addParagraphs(html));
}

/** The names of the shortcodes that are left, which only WordPress could run. */
export function shortcodesIn(body: string): string[] {
  return [
    ...new Set(
      [...body.matchAll(/\[([a-z][\w-]+)(?: [^\]]*=[^\]]*| https?:[^\]]*)\]/g)].map(([, name = '']) => name),
    ),
  ];
}
