import { inArray, sql, type SQL } from 'drizzle-orm';
import type { SourceText } from '@/domain/content/translate-content';
import type { Subject } from '@/domain/languages/subjects';
import { withTranslated, type Translations } from '@/domain/languages/translations';
import type { UnversionedSection } from '@/domain/translations/sections';
import type { Translatable } from '@/domain/translations/translatable';
import { query, type Database } from '../../client';
import { translations } from '../../schema/translations';

type Text = Omit<SourceText, 'text'> & { maxLength: number };

interface Source {
  subject: Subject;
  /** Its columns are `key`, which its translations are stored under, `ref`, which a file knows it by, `name`, and each text. */
  rows: SQL;
  texts: Text[];
}

const line = (field: string, label: string, maxLength: number): Text => ({
  field,
  label,
  maxLength,
  kind: 'text',
});

/** Two types in the library may have one key, if they differ in their kind or unit. */
const typeRef = sql`t.key || case when exists (select from customisation_types twin where twin.key = t.key and twin.id < t.id)
  then '~' || concat_ws('-', t.kind, t.settings ->> 'unit') else '' end`;

const offeredOptions = sql`product_options o join customisation_types t on t.id = o.type_id
  join content c on c.id = o.product_id and c.deleted_at is null and o.retired_at is null`;

const sources: Record<UnversionedSection, Source[]> = {
  'shop.options': [
    {
      subject: 'option',
      rows: sql`select t.id::text as key, ${typeRef} as ref, t.label as name, t.label
        from customisation_types t where t.retired_at is null`,
      texts: [line('label', 'Option', 255)],
    },
    {
      subject: 'value',
      rows: sql`select cu.id::text as key, ${typeRef} || '/' || cu.key as ref, t.label || ': ' || cu.label as name, cu.label
        from customisations cu join customisation_types t on t.id = cu.type_id
        where cu.retired_at is null and t.retired_at is null`,
      texts: [line('label', 'Value', 255)],
    },
  ],
  'shop.wording': [
    {
      subject: 'wording',
      rows: sql`select text as key, left(encode(sha256(convert_to(text, 'UTF8')), 'hex'), 12) as ref, min(name) as name, text
        from (
          select said.text, t.label || ': ' || said.part as name from ${offeredOptions},
            lateral (values (o.display ->> 'help', 'help'), (o.display ->> 'group', 'group'), (o.label, 'own label')) said(text, part)
          union select ov.label, t.label || ': own label of a value' from ${offeredOptions}
            join product_option_values ov on ov.option_id = o.id and ov.retired_at is null and ov.label is not null
        ) wording where text <> '' group by text`,
      texts: [{ field: 'text', label: 'Text', kind: 'longText', maxLength: 500 }],
    },
  ],
  'shop.menu': [
    {
      subject: 'shop',
      rows: sql`select '' as key, 'tagline' as ref, 'The shop' as name, tagline from shop`,
      texts: [line('tagline', 'Tagline', 1_000)],
    },
    {
      subject: 'menu-link',
      rows: sql`select distinct on (url) url as key, url as ref, link.name
        from shop, jsonb_to_recordset(appearance -> 'menuLinks') as link(name text, url text)`,
      texts: [line('name', 'Link in the menu', 40)],
    },
  ],
  'shop.tags': [
    {
      subject: 'tag',
      rows: sql`select slug as key, slug as ref, name from tags`,
      texts: [line('name', 'Tag', 255)],
    },
  ],
  'shop.delivery': [
    {
      subject: 'delivery',
      rows: sql`select m.id::text as key, m.key as ref, m.name, m.note from delivery_methods m`,
      texts: [line('name', 'Name', 200), line('note', 'Note', 300)],
    },
  ],
  'shop.tax': [
    {
      subject: 'shop',
      rows: sql`select '' as key, 'tax' as ref, 'The shop' as name, tax_name as "taxName" from shop`,
      texts: [line('taxName', 'What its tax is called', 30)],
    },
    {
      subject: 'tax',
      rows: sql`select distinct name as key, name as ref, name from tax_rates where postcode_keys is null`,
      texts: [line('name', 'Name of a rate', 60)],
    },
    {
      subject: 'tax-class',
      rows: sql`select key, key as ref, name, untaxed_reason as "untaxedReason" from tax_classes`,
      texts: [line('untaxedReason', 'Why it has no tax', 300)],
    },
  ],
  'shop.settings': [
    {
      subject: 'shop',
      rows: sql`select '' as key, 'bank' as ref, 'Bank transfer' as name, bank_details as "bankDetails" from shop`,
      texts: [{ field: 'bankDetails', label: 'Bank details', kind: 'longText', maxLength: 1_000 }],
    },
    {
      subject: 'department',
      rows: sql`select id::text as key, address as ref, name from departments`,
      texts: [line('name', 'Department', 200)],
    },
  ],
};

async function readTranslations(database: Database, subjects: Subject[]): Promise<Map<string, Translations>> {
  const rows = await database.select().from(translations).where(inArray(translations.subject, subjects));
  const found = new Map<string, Translations>();
  for (const { subject, key, language, field, text, source } of rows) {
    const place = `${subject} ${key}`;
    found.set(place, withTranslated(found.get(place) ?? {}, language, field, { text, source }));
  }
  return found;
}

/** The sections in which an item of this subject may be. */
export function sectionsOfSubject(subject: string): UnversionedSection[] {
  const keys = Object.keys(sources) as UnversionedSection[];
  return keys.filter((key) => sources[key].some((source) => source.subject === subject));
}

/** Everything in a section that has any text, sorted by name. */
export async function listUnversioned(
  database: Database,
  section: UnversionedSection,
): Promise<Translatable[]> {
  const stored = await readTranslations(
    database,
    sources[section].map(({ subject }) => subject),
  );
  const things: Translatable[] = [];
  for (const { subject, rows, texts } of sources[section]) {
    for (const row of await query<Record<string, string>>(database, rows)) {
      const { key = '', ref, name = '' } = row;
      things.push({
        item: `${subject}:${ref}`,
        name,
        section,
        place: { subject, key },
        texts: texts.map((each) => ({ ...each, text: row[each.field] ?? '' })).filter(({ text }) => text),
        translations: stored.get(`${subject} ${key}`) ?? {},
      });
    }
  }
  const { compare } = new Intl.Collator('en', { numeric: true });
  return things.filter(({ texts }) => texts.length > 0).sort((a, b) => compare(a.name, b.name));
}
