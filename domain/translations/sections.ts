import { can, type PermissionHolder } from '../access/actor';
import { areaOfType } from '../access/permissions';
import type { TypeInfo } from '../content/fields';

const areas = ['products', 'content', 'customisations', 'delivery', 'tax', 'settings'] as const;

/** A list of things to translate. Whoever may edit the things may translate them. */
export interface Section {
  key: string;
  name: string;
  area: (typeof areas)[number];
  intro?: string;
  /** Set for a type of content, whose key is then the type. */
  info?: TypeInfo;
}

/** The sections of what has no versions. A dot keeps their keys apart from those of content types. */
export const unversionedSections = {
  'shop.options': {
    name: 'Options and values',
    area: 'customisations',
    intro: 'Each is translated once, for every product that offers it.',
  },
  'shop.wording': {
    name: 'Options’ help, groups and own labels',
    area: 'products',
    intro:
      'Each text is translated once, however many products have it. If you reword one, translate it again.',
  },
  'shop.menu': { name: 'Tagline and menu links', area: 'content' },
  'shop.tags': { name: 'Tags', area: 'content' },
  'shop.delivery': { name: 'Delivery methods', area: 'delivery' },
  'shop.tax': { name: 'Tax', area: 'tax' },
  'shop.settings': {
    name: 'Bank details and departments',
    area: 'settings',
    intro:
      'If you change the bank details, buyers are shown the new ones until their translation is up to date.',
  },
} as const satisfies Record<string, Pick<Section, 'name' | 'area' | 'intro'>>;

export type UnversionedSection = keyof typeof unversionedSections;

export function listSections(types: TypeInfo[]): Section[] {
  return [
    ...types.map((info) => ({ key: info.type, name: info.plural, area: areaOfType(info.type), info })),
    ...Object.entries(unversionedSections).map(([key, section]) => ({ key, ...section })),
  ];
}

export function readableSections(user: PermissionHolder, types: TypeInfo[]): Section[] {
  return listSections(types).filter(({ area }) => can(user, `${area}:read`));
}

/** Any one of these opens the translations, which then show only the sections that it covers. */
export const translationReaders = areas.map((area) => `${area}:read` as const);
export const translationWriters = areas.map((area) => `${area}:write` as const);

export function translationsUrl(language: string, section?: string, q?: string): string {
  return `/admin/translations?${new URLSearchParams({ language, ...(section && { section }), ...(q && { q }) })}`;
}
