import type { Site } from '@/domain/imports/site';
import { slugify } from '@/domain/shared/paths';
import { plainLine, termsOf } from './item-fields';
import { childrenOf, textOf, type XmlNode } from './parse-xml';
import { decodeSlug, pathsOf } from './paths';

interface Categories {
  list: Site['categories'];
  /** The paths of an item's categories. */
  pathsFor: (item: XmlNode) => string[];
}

/** An export of a single post type has no list of categories, so the categories named on items are included too. */
export function readCategories(channel: XmlNode, items: XmlNode[]): Categories {
  const terms = items.flatMap((item) => termsOf(item, 'category'));
  const listed = childrenOf(channel, 'wp:category').map((node) => ({
    id: textOf(node, 'wp:category_nicename') || slugify(textOf(node, 'wp:cat_name')),
    parentId: textOf(node, 'wp:category_parent'),
    name: textOf(node, 'wp:cat_name'),
    summary: textOf(node, 'wp:category_description'),
  }));
  // Older exports name each category twice, once without its slug.
  const slugs = new Map([
    ...terms.flatMap(({ attributes: { nicename }, text }) =>
      nicename ? [[text.trim(), nicename] as const] : [],
    ),
    ...listed.map(({ name, id }) => [name, id] as const),
  ]);
  const slugOf = ({ attributes, text }: XmlNode): string =>
    attributes.nicename || slugs.get(text.trim()) || slugify(text);

  const used = terms.map((term) => ({ id: slugOf(term), parentId: '', name: term.text, summary: '' }));
  const branches = [
    ...new Map([...used, ...listed].map((each) => [each.id, { ...each, slug: each.id }])).values(),
  ];
  const paths = new Map([...pathsOf(branches)].map(([{ id }, path]) => [id, path]));
  const list = branches.map((branch) => {
    const path = paths.get(branch.id) ?? '';
    const formerUrls = [...new Set([`/category/${path}`, `/category/${decodeSlug(branch.slug)}`])];
    return {
      path,
      name: plainLine(branch.name, 120) || path,
      summary: plainLine(branch.summary, 500),
      formerUrls,
    };
  });
  return {
    list,
    pathsFor: (item) => [
      ...new Set(termsOf(item, 'category').flatMap((term) => paths.get(slugOf(term)) ?? [])),
    ],
  };
}
