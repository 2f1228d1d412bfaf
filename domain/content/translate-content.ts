import { fingerprint, textsIn, type Texts, type Translations } from '../languages/translations';
import type { Image } from '../shared/field-schemas';
import { versionFields, type ContentField, type TypeInfo, type Values } from './fields';
import { plainText } from './plain-text';

/** A piece of text that can be translated, as it reads in the shop's first language. */
export interface SourceText {
  /** What its translation is stored under. */
  field: string;
  label: string;
  kind: 'text' | 'longText' | 'richText';
  text: string;
  /** The picture that it describes. */
  picture?: string;
  /** Set where it is less than the limit of its kind. */
  maxLength?: number;
}

/** The field under which a translation has its own path. It has no source that could change its meaning. */
export const PATH_FIELD = 'path';

/** A description is stored under its picture, so that it stays with it when the pictures are reordered. */
export function descriptionField({ src }: Pick<Image, 'src'>): string {
  return `alt:${src}`;
}

export function isDescriptionField(field: string): boolean {
  return field.startsWith('alt:');
}

/** What the editor calls a translated field. */
export function labelOf(info: Pick<TypeInfo, 'fields'>, field: string): string {
  if (field === PATH_FIELD) return 'Address';
  if (isDescriptionField(field)) return 'Description of a picture';
  return versionFields(info).find(({ name }) => name === field)?.label ?? field;
}

function isText(field: ContentField): field is ContentField & { kind: SourceText['kind'] } {
  return ['text', 'longText', 'richText'].includes(field.kind) && !field.untranslated;
}

export function translatableFields(
  info: Pick<TypeInfo, 'fields'>,
): (ContentField & { kind: SourceText['kind'] })[] {
  return versionFields(info).filter(isText);
}

function pictureFields(info: TypeInfo): ContentField[] {
  return info.fields.filter(({ kind }) => kind === 'image' || kind === 'images');
}

export function picturesOf(info: TypeInfo, values: Values): Image[] {
  return pictureFields(info).flatMap(({ name }) => (values[name] ?? []) as Image | Image[]);
}

/** Everything in these values that could be translated, including what is empty. It follows from the type's fields. */
export function sourceTexts(info: TypeInfo, values: Values): SourceText[] {
  const pictures = new Map(picturesOf(info, values).map((picture) => [picture.src, picture]));
  return [
    ...translatableFields(info).map(({ name, label, kind }) => ({
      field: name,
      label,
      kind,
      text: String(values[name] ?? ''),
    })),
    ...[...pictures.values()].map((picture, index) => ({
      field: descriptionField(picture),
      label: pictures.size > 1 ? `Description of picture ${index + 1}` : 'Description of the picture',
      kind: 'text' as const,
      text: picture.alt,
      picture: picture.src,
    })),
  ];
}

/** Markup is left out, since the editor and the sanitiser both rewrite it without changing what is said. */
export function fingerprintOf({ kind, text }: Pick<SourceText, 'kind' | 'text'>): string {
  return fingerprint(kind === 'richText' ? plainText(text) : text);
}

export function translationsOf(values: Values): Translations {
  return (values.translations ?? {}) as Translations;
}

export function translateImage(image: Image, texts: Texts): Image {
  return { ...image, alt: texts[descriptionField(image)] ?? image.alt };
}

/** Gives the values as a reader of this language sees them. Each field that has no translation keeps its source. */
export function translateValues<V extends Values>(info: TypeInfo, values: V, language?: string): V {
  const texts = textsIn(translationsOf(values), language);
  if (Object.keys(texts).length === 0) return values;
  const words = translatableFields(info).map(({ name }) => [name, texts[name] ?? values[name]]);
  const pictures = pictureFields(info).map(({ name }) => {
    const value = values[name] as Image | Image[] | null;
    const translate = (image: Image): Image => translateImage(image, texts);
    return [name, Array.isArray(value) ? value.map(translate) : value && translate(value)];
  });
  return { ...values, ...Object.fromEntries([...words, ...pictures]) };
}

/** The path that content has of its own in each language. */
export function pathsOf(translations: Translations): Record<string, string> {
  return Object.fromEntries(
    Object.entries(translations).flatMap(([language, fields]) => {
      const path = fields[PATH_FIELD]?.text;
      return path ? [[language, path]] : [];
    }),
  );
}
