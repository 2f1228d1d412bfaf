import { z } from 'zod';
import { byLanguage, translationText } from '../languages/by-language';
import { englishName } from '../languages/language';
import { mapTexts, type Translations } from '../languages/translations';
import { path, storableText } from '../shared/field-schemas';
import { limits } from '../shared/limits';
import type { TypeInfo } from './fields';
import type { GivenTranslation, GivenTranslations } from './given-translations';
import { isDescriptionField, labelOf, PATH_FIELD, translatableFields } from './translate-content';

type Fields = Pick<TypeInfo, 'fields'>;

const shortText = translationText(1_000);
const richText = translationText(limits.bodyLength);
const ownPath = z
  .string()
  .trim()
  .normalize('NFC')
  .refine(
    (text) => text === '' || path.safeParse(text).success,
    'Use letters, digits and hyphens, with / between levels, at most 200.',
  );

/** The schema of a field's translation, or undefined if the type has no such text. Empty text means that it has none. */
export function translationSchema(info: Fields, field: string): z.ZodType<string> | undefined {
  if (field === PATH_FIELD) return ownPath;
  if (isDescriptionField(field)) return shortText;
  const kind = translatableFields(info).find(({ name }) => name === field)?.kind;
  return kind && (kind === 'richText' ? richText : shortText);
}

/** The schema of translations as a file or a program gives them. */
export function givenTranslations(info: Fields): z.ZodType<GivenTranslations> {
  const fields = [PATH_FIELD, ...translatableFields(info).map(({ name }) => name)];
  const texts = fields.map((field) => [field, translationSchema(info, field)?.optional()]);
  const pictureDescriptions = z.array(shortText).max(250).optional();
  const words = z.strictObject({ ...Object.fromEntries(texts), pictureDescriptions });
  return byLanguage(words as z.ZodType<GivenTranslation>);
}

const translated = z.strictObject({ text: z.string(), source: z.string().regex(/^[0-9a-f]{0,8}$/) });

/** The schema of translations as they are stored. It drops those of fields that the type lacks, as after a conversion. */
export function storedTranslations(info: Fields): z.ZodType<Translations> {
  return byLanguage(z.record(storableText.max(2_100), translated)).transform((translations, context) => {
    for (const [language, fields] of Object.entries(translations)) {
      for (const [field, { text }] of Object.entries(fields)) {
        const [issue] = translationSchema(info, field)?.safeParse(text).error?.issues ?? [];
        if (issue) context.addIssue(`${labelOf(info, field)} in ${englishName(language)}: ${issue.message}`);
      }
    }
    return mapTexts(
      translations,
      (text, field) => translationSchema(info, field)?.safeParse(text).data ?? '',
    );
  });
}
