/** A field of a content type. The form, validation, diffs and the search index are all built from these definitions. */
export interface ContentField {
  name: string;
  label: string;
  kind:
    | 'text'
    | 'longText'
    | 'richText'
    | 'select'
    | 'money'
    | 'integer'
    | 'decimal'
    | 'weight'
    | 'typedWeight'
    | 'boolean'
    | 'date'
    | 'time'
    | 'timeZone'
    | 'image'
    | 'images'
    | 'file'
    | 'tags'
    | 'categories'
    | 'groups'
    | 'translations'
    | 'data';
  /** The field must be filled in before publishing. A draft may leave it empty. */
  required?: boolean;
  help?: string;
  choices?: string[];
  /** The field is edited on another screen, so the form leaves it out. It is still versioned. */
  elsewhere?: boolean;
  /** The field keeps its current value when an old version is restored, as an event's spaces do. */
  live?: boolean;
  /** The field is text that reads the same in every language, such as a code. Any other text can be translated. */
  untranslated?: boolean;
}

/** A piece of content's fields, by name. */
export type Values = Record<string, unknown>;

/** The part of a content type's definition that is plain data, and so can be sent to the browser. */
export interface TypeInfo {
  type: string;
  name: string;
  plural: string;
  /** The start of its items' URLs, such as `/blog`. The list of its items is at this URL. */
  prefix: string;
  /** The fields that it adds to those that every type has. */
  fields: ContentField[];
  /** Its items form a tree, and each item's path starts with its parent's. */
  hierarchical?: boolean;
  /** An item that has a `price` can be bought through the basket. */
  purchasable?: boolean;
  /** The buyer gets the file that `facts.fileId` names. */
  deliversFile?: boolean;
  /** Content cannot be converted to or from this type, because other tables depend on it. */
  fixedType?: boolean;
  /** How the list of its items is laid out. */
  layout?: 'cards' | 'rows' | 'gallery';
  feed?: boolean;
}

export const leadFields: ContentField[] = [
  { name: 'name', label: 'Name', kind: 'text', required: true },
  {
    name: 'summary',
    label: 'Lead paragraph',
    kind: 'longText',
    help: 'Shown under the heading, and in lists.',
  },
  { name: 'body', label: 'Body', kind: 'richText' },
];

export const searchEngineFields: ContentField[] = [
  { name: 'heading', label: 'Heading', kind: 'text', help: 'When it should differ from the name.' },
  { name: 'title', label: 'Title in the browser', kind: 'text' },
  { name: 'metaDescription', label: 'Description', kind: 'longText' },
  { name: 'metaKeywords', label: 'Keywords', kind: 'text' },
  { name: 'metaRobots', label: 'Robots', kind: 'text', help: 'Such as noindex.', untranslated: true },
];

/** All of a version's words in the shop's other languages. Being a field, they are drafted and restored with the rest. */
export const translationsField: ContentField = {
  name: 'translations',
  label: 'Translations',
  kind: 'translations',
};

export const access = { everyone: 'Everyone', users: 'Anyone signed in', groups: 'Chosen groups' } as const;

/** Settings are published with the other fields, but are not versioned. Restoring a version leaves them as they are. */
export const settingFields: ContentField[] = [
  {
    name: 'slug',
    label: 'Address',
    kind: 'text',
    help: 'Made from the name when left empty. An old address redirects.',
  },
  { name: 'access', label: 'Who can see it', kind: 'select', choices: Object.values(access), required: true },
  { name: 'groupIds', label: 'Groups', kind: 'groups' },
  { name: 'inheritsAccess', label: 'Keep the restriction above', kind: 'boolean' },
  { name: 'categoryIds', label: 'Categories', kind: 'categories' },
  { name: 'tags', label: 'Tags', kind: 'tags', help: 'With commas between.' },
  {
    name: 'commentable',
    label: 'Allow comments',
    kind: 'boolean',
    help: 'It can then be rated too. Products always can.',
  },
  { name: 'inMenu', label: 'Show in the menu', kind: 'boolean' },
  { name: 'latitude', label: 'Latitude', kind: 'decimal' },
  { name: 'longitude', label: 'Longitude', kind: 'decimal' },
];

export function versionFields(info: Pick<TypeInfo, 'fields'>): ContentField[] {
  return [...leadFields, ...info.fields, ...searchEngineFields, translationsField];
}

export function moneyFieldNames(info: TypeInfo): string[] {
  return info.fields.filter(({ kind }) => kind === 'money').map(({ name }) => name);
}

export function documentFields(info: TypeInfo): ContentField[] {
  return [...versionFields(info), ...settingFields];
}

const TEXT_KINDS: ContentField['kind'][] = ['text', 'longText', 'richText', 'select', 'time', 'timeZone'];
const LIST_KINDS: ContentField['kind'][] = ['images', 'tags', 'categories', 'groups'];

export function emptyValue({ kind }: ContentField): unknown {
  if (TEXT_KINDS.includes(kind)) return '';
  if (LIST_KINDS.includes(kind)) return [];
  if (kind === 'translations') return {};
  return kind === 'boolean' ? false : null;
}

/** Returns a value for each of these fields and no others. A missing value becomes the field's empty value. */
export function pickValues(fields: ContentField[], values: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, values[field.name] ?? emptyValue(field)]));
}
