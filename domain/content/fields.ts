/** One thing that an editor fills in. Forms, validation, diffs and the search index are all made from these. */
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
    | 'data';
  /** Needed to publish. A draft may lack it. */
  required?: boolean;
  help?: string;
  choices?: string[];
  /** Set on another screen, so the form leaves it out. Versions still hold it. */
  elsewhere?: boolean;
  /** A live fact, such as an event's spaces, which restoring an old version leaves as it is. */
  live?: boolean;
}

/** A piece of content's fields, by name. */
export type Values = Record<string, unknown>;

/** What the shop's pages need to know of a type of content. */
export interface TypeInfo {
  type: string;
  name: string;
  plural: string;
  /** What its addresses start with. Its list is at this address. */
  prefix: string;
  /** Its own fields, beside those that every type has. */
  fields: ContentField[];
  /** Its paths follow a tree of parents. */
  hierarchical?: boolean;
  /** With a `price`, it is bought through the basket. */
  purchasable?: boolean;
  /** What is bought is the file that its `facts` name. */
  deliversFile?: boolean;
  /** Other rows depend on what it is, so it cannot become another type. */
  fixedType?: boolean;
  /** How its list looks. */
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
  { name: 'metaRobots', label: 'Robots', kind: 'text', help: 'Such as noindex.' },
];

export const access = { everyone: 'Everyone', users: 'Anyone signed in', groups: 'Chosen groups' } as const;

/** Published with the rest, but kept on the content itself: they make no version, and no restore alters them. */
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

export function versionFields(info: TypeInfo): ContentField[] {
  return [...leadFields, ...info.fields, ...searchEngineFields];
}

export function documentFields(info: TypeInfo): ContentField[] {
  return [...versionFields(info), ...settingFields];
}

const TEXT_KINDS: ContentField['kind'][] = ['text', 'longText', 'richText', 'select', 'time', 'timeZone'];
const LIST_KINDS: ContentField['kind'][] = ['images', 'tags', 'categories', 'groups'];

export function emptyValue({ kind }: ContentField): unknown {
  if (TEXT_KINDS.includes(kind)) return '';
  if (LIST_KINDS.includes(kind)) return [];
  return kind === 'boolean' ? false : null;
}

/** Exactly these fields, with any that the values lack left empty. */
export function pickValues(fields: ContentField[], values: Values): Values {
  return Object.fromEntries(fields.map((field) => [field.name, values[field.name] ?? emptyValue(field)]));
}
