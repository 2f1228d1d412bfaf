import { sql, type SQL } from 'drizzle-orm';
import type { Customisation } from '@/domain/customisations/customisation';
import { setupOf } from '@/domain/customisations/setup-of';
import type { Product } from '@/domain/products/product';
import type { basketChoices } from '../../schema/basket';

type ChoiceRow = Omit<typeof basketChoices.$inferInsert, 'lineId'>;

export type ChoiceTable = 'basket_choices' | 'order_choices';

const valueColumns = {
  'foreign-key': undefined,
  text: 'textValue',
  number: 'numberValue',
  date: 'dateValue',
  boolean: 'booleanValue',
  upload: 'uploadId',
} satisfies Record<string, keyof ChoiceRow | undefined>;

export function toChoiceRow({ value, ...chosen }: Customisation, product: Product): ChoiceRow {
  const row = { ...chosen, shopPrice: chosen.shopPrice ?? null };
  const kind = product.options.find(({ id }) => id === row.optionId)?.kind;
  const column = kind && valueColumns[setupOf(kind).storedAs];
  return column ? { ...row, [column]: value } : row;
}

/** A JSON list of a line's `Customisation`s. The statement that uses it must call the line's table `line`. */
export function customisationsJson(table: ChoiceTable, asBuyerSaw = false): SQL {
  const labels = asBuyerSaw
    ? sql`'label', coalesce(ch.buyer_label, ch.label), 'valueLabel', coalesce(ch.buyer_value_label, ch.value_label)`
    : sql`'label', ch.label, 'valueLabel', ch.value_label`;
  const order = table === 'order_choices' ? sql`ch.position` : sql`o.position, o.id, ov.position, ov.id`;
  return sql`(
    select coalesce(json_agg(jsonb_build_object(
      'optionId', ch.option_id, 'valueId', ch.value_id,
      'value', coalesce(to_json(cu.key), to_json(ch.text_value), to_json(ch.number_value),
        to_json(ch.date_value), to_json(ch.boolean_value), to_json(ch.upload_id)),
      ${labels}, 'price', ch.price
    ) || jsonb_strip_nulls(jsonb_build_object('shopPrice', ch.shop_price)) order by ${order}), '[]')
    from ${sql.identifier(table)} ch
    join product_options o on o.id = ch.option_id
    left join product_option_values ov on ov.id = ch.value_id
    left join customisations cu on cu.id = ov.customisation_id
    where ch.line_id = line.id)`;
}
