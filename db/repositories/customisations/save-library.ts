import { and, sql } from 'drizzle-orm';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { valuesOf } from '@/domain/customisations/option-parts';
import type { CatalogueValue } from '@/domain/customisations/option-schema';
import { lookup } from '@/domain/shared/lookup';
import { list, type Database } from '../../client';
import { insertRows, isAnyOf } from '../../rows';
import { customisations, customisationTypes } from '../../schema/customisations';

type TypeRow = typeof customisationTypes.$inferSelect;

export interface Library {
  typeOf(option: CatalogueOption): TypeRow;
  valueOf(option: CatalogueOption, value: CatalogueValue): typeof customisations.$inferSelect;
}

function identityOf(option: CatalogueOption): Pick<TypeRow, 'key' | 'kind' | 'settings'> {
  return {
    key: option.key,
    kind: option.kind,
    settings: 'unit' in option ? { unit: option.unit } : {},
  };
}

function identityKey({ key, kind, settings }: ReturnType<typeof identityOf>): string {
  return `${key} ${kind} ${settings.unit}`;
}

/** Adds any types and values of these options that the library does not have yet. */
export async function saveLibrary(tx: Database, options: CatalogueOption[]): Promise<Library> {
  const newTypes = options.map((option) => ({ ...identityOf(option), label: option.label }));
  if (newTypes.length > 0)
    await tx.execute(sql`${insertRows(customisationTypes, newTypes)} on conflict do nothing`);
  const typeKeys = options.map(({ key }) => key);
  const types = await tx
    .select()
    .from(customisationTypes)
    .where(sql`${customisationTypes.key} = any(${list(typeKeys, 'text')})`);
  const findType = lookup(types.map((type) => [identityKey(type), type]));
  const typeOf = (option: CatalogueOption): TypeRow => findType(identityKey(identityOf(option)));

  const newValues = options.flatMap((option) =>
    valuesOf(option).map(({ key, label, swatch }) => ({ typeId: typeOf(option).id, key, label, swatch })),
  );
  if (newValues.length > 0)
    await tx.execute(sql`${insertRows(customisations, newValues)} on conflict do nothing`);
  const typeIds = types.map(({ id }) => id);
  const valueKeys = newValues.map(({ key }) => key);
  const values = await tx
    .select()
    .from(customisations)
    .where(
      and(
        isAnyOf(customisations.typeId, typeIds),
        sql`${customisations.key} = any(${list(valueKeys, 'text')})`,
      ),
    );
  const findValue = lookup(values.map((value) => [`${value.typeId} ${value.key}`, value]));

  return { typeOf, valueOf: (option, { key }) => findValue(`${typeOf(option).id} ${key}`) };
}

/**
 * When all the products that offer a type or value override its label or swatch in the same way, moves that wording
 * into the library and clears the overrides. A label's translations go with it.
 */
export async function adoptAgreedWording(tx: Database): Promise<void> {
  const targets = [
    ['customisation_types', 'product_options', 'type_id', 'label', 'option'],
    ['customisations', 'product_option_values', 'customisation_id', 'label', 'value'],
    ['customisations', 'product_option_values', 'customisation_id', 'swatch'],
  ];
  for (const names of targets) {
    const [library, links, parent, field] = names.map((name) => sql.identifier(name));
    const subject = names[4] ?? null;
    await tx.execute(sql`
      with agreed as (
        select * from (
          select ${parent} as id, min(${field}) as wording from ${links} where ${field} is not null and retired_at is null group by 1) worded
        where (select true from ${links} where ${parent} = worded.id and retired_at is null and ${field} is distinct from wording limit 1) is null
      ), adopted as (
        update ${library} set ${field} = nullif(wording, '') from agreed where ${library}.id = agreed.id
      ), translated as (
        insert into translations (subject, key, language, field, text, source)
        select ${subject}::text, agreed.id, language, 'label', text, source
        from agreed join translations on subject = 'wording' and key = wording where ${subject}::text is not null
        on conflict (subject, key, language, field) do update set text = excluded.text, source = excluded.source
      )
      update ${links} set ${field} = null from agreed where ${parent} = agreed.id and retired_at is null`);
  }
}
