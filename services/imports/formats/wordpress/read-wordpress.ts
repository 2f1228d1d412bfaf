import { numberedUrl, type Entry } from '@/domain/imports/site';
import type { Image } from '@/domain/shared/field-schemas';
import { limits } from '@/domain/shared/limits';
import { slugify } from '@/domain/shared/paths';
import { plural } from '@/domain/shared/plural';
import { fail, ok } from '@/domain/shared/result';
import { htmlToText } from '../../../content/html/html-to-text';
import { quote, refuse } from '../../validation/refuse';
import type { Reader } from '../draft';
import { readImages } from '../products/read-images';
import { idOf, instantOf, plainLine, metaOf, termsOf } from './item-fields';
import { childrenOf, parseXml, textOf, type XmlNode } from './parse-xml';
import { formerUrlOf, pathsOf } from './paths';
import { readBody, shortcodesIn } from './read-body';
import { readCategories } from './read-categories';

const DISCARDED = ['trash', 'auto-draft', 'spam', 'post-trashed'];

/** What an item needs to know of the rest of the file. */
interface Channel {
  base: string;
  authors: Map<string, string>;
  attachments: (Image & { id: string; parentId: string })[];
  categoriesOf: (item: XmlNode) => string[];
  warnings: string[];
}

function readComments(item: XmlNode): Entry['comments'] {
  return childrenOf(item, 'wp:comment')
    .filter((comment) => !DISCARDED.includes(textOf(comment, 'wp:comment_approved')))
    .map((comment) => ({
      name: plainLine(textOf(comment, 'wp:comment_author'), 100) || 'Anonymous',
      body: htmlToText(
        textOf(comment, 'wp:comment_content')
          .replace(/<img\b[^<>]*>/gi, '(picture)')
          .replaceAll('\n', '<br>'),
      ),
      approved: textOf(comment, 'wp:comment_approved') === '1',
      createdAt:
        instantOf(comment, 'wp:comment_date') ?? instantOf(item, 'wp:post_date') ?? new Date(0).toISOString(),
    }));
}

function readEntry(
  item: XmlNode,
  { number, type, path }: Pick<Entry, 'number' | 'type' | 'path'>,
  channel: Channel,
): Entry {
  const { base, attachments } = channel;
  const id = idOf(item);
  const status = textOf(item, 'wp:status');
  const title = plainLine(textOf(item, 'title'), 120);
  const name = title || 'Untitled';
  const warn = (text: string): void => {
    channel.warnings.push(`Item ${number}: ${quote(name)} ${text}.`);
  };
  const isPrivate = status === 'private' || textOf(item, 'wp:post_password') !== '';
  const body = readBody(textOf(item, 'content:encoded'), {
    base,
    gallery: (ids) =>
      attachments.filter((each) =>
        ids.length > 0 ? ids.includes(each.id) : id !== '' && each.parentId === id,
      ),
  });
  const featuredImage = attachments.find(
    (each) => each.id !== '' && each.id === metaOf(item, '_thumbnail_id'),
  );
  const author = textOf(item, 'dc:creator');

  if (!title) warn('had no title');
  if (isPrivate) warn('was private or had a password, so it is imported as a draft');
  if (type === 'page' && path.endsWith('-page') && !textOf(item, 'wp:post_name').endsWith('page'))
    warn(`is at /${path}, since the shop uses its old address itself`);
  for (const code of shortcodesIn(body)) warn(`has the shortcode [${code}], which is shown as text`);
  return {
    number,
    type,
    path,
    name,
    body,
    summary: plainLine(textOf(item, 'excerpt:encoded'), 500),
    image: featuredImage && { src: featuredImage.src, alt: featuredImage.alt },
    author: channel.authors.get(author) || plainLine(author, 100),
    active: status === 'publish' && !isPrivate,
    date: ['publish', 'future'].includes(status) && !isPrivate ? instantOf(item, 'wp:post_date') : undefined,
    position: Number(/^-?\d{1,6}$/.exec(textOf(item, 'wp:menu_order'))?.[0] ?? 0),
    commentable: textOf(item, 'wp:comment_status') === 'open',
    tags: termsOf(item, 'post_tag', 'tag')
      .map(({ text }) => plainLine(text, 100))
      .filter(slugify),
    categories: channel.categoriesOf(item),
    formerUrls: [...formerUrlOf(textOf(item, 'link')), ...(/^\d+$/.test(id) ? [numberedUrl(id)] : [])],
    comments: readComments(item),
  };
}

function readAttachments(items: XmlNode[]): Channel['attachments'] {
  return items.flatMap((item) => {
    const written = {
      url: textOf(item, 'wp:attachment_url'),
      alt: plainLine(metaOf(item, '_wp_attachment_image_alt'), 500),
    };
    return readImages([written], () => undefined).map((image) => ({
      ...image,
      id: idOf(item),
      parentId: textOf(item, 'wp:post_parent'),
    }));
  });
}

function leftOutWarnings(items: XmlNode[]): string[] {
  const types = items.map((item) => textOf(item, 'wp:post_type')).filter((type) => type !== 'attachment');
  return [...new Set(types)].map((type) => {
    const count = plural(types.filter((each) => each === type).length, 'item');
    return ['page', 'post'].includes(type)
      ? `Left out of the import, as in the bin: ${count} of the type "${type}".`
      : `Only pages and posts are imported, and not the ${count} of the type ${quote(type)}.`;
  });
}

export const readWordPress: Reader = function* (text) {
  if (!/^\s*<(\?xml|rss|!--)/.test(text.start)) return undefined;
  const root = yield* parseXml(text.pieces());
  if (!root.ok) return root;
  const [node] = childrenOf(root.value, 'rss').flatMap((rss) => childrenOf(rss, 'channel'));
  if (!node || !textOf(node, 'wp:wxr_version'))
    return fail('invalid', 'This XML is not a WordPress export. Make one under Tools, Export');

  const all = childrenOf(node, 'item').map((item, index) => ({
    item,
    number: index + 1,
    type: textOf(item, 'wp:post_type'),
  }));
  const kept = all.filter(
    ({ item, type }) => ['page', 'post'].includes(type) && !DISCARDED.includes(textOf(item, 'wp:status')),
  );
  const keptItems = new Set(kept.map(({ item }) => item));
  const others = all.map(({ item }) => item).filter((item) => !keptItems.has(item));
  const categories = readCategories(node, [...keptItems]);
  const channel: Channel = {
    base: (textOf(node, 'wp:base_blog_url') || textOf(node, 'link')).replace(/\/+$/, ''),
    authors: new Map(
      childrenOf(node, 'wp:author').map((author) => [
        textOf(author, 'wp:author_login'),
        plainLine(textOf(author, 'wp:author_display_name'), 100),
      ]),
    ),
    attachments: readAttachments(others),
    categoriesOf: categories.pathsFor,
    warnings: [],
  };

  const entries: Entry[] = [];
  for (const type of ['page', 'post'] as const) {
    const branches = kept
      .filter((each) => each.type === type)
      .map(({ item, number }) => ({
        item,
        number,
        id: idOf(item),
        parentId: type === 'page' ? textOf(item, 'wp:post_parent') : '',
        slug: textOf(item, 'wp:post_name') || htmlToText(textOf(item, 'title')),
      }));
    const paths = pathsOf(branches, { arePages: type === 'page' });
    for (const branch of branches) {
      entries.push(
        readEntry(branch.item, { number: branch.number, type, path: paths.get(branch) ?? '' }, channel),
      );
      yield;
    }
  }
  const overlong = entries.filter(({ body }) => body.length > limits.bodyLength);
  if (overlong.length > 0)
    return refuse(
      overlong.map(
        ({ number, name }) => `Item ${number}: ${quote(name)} has more than ${limits.bodyLength} characters`,
      ),
    );
  return ok({
    data: { products: [] },
    site: { entries, categories: categories.list },
    warnings: [channel.warnings, leftOutWarnings(others)],
  });
};
