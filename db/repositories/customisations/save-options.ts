import { and, isNull, not, sql } from 'drizzle-orm';
import type { CatalogueOption } from '@/domain/customisations/catalogue-option';
import { displayOf, limitsOf, valuesOf } from '@/domain/customisations/option-parts';
import { lookup } from '@/domain/shared/lookup';
import type { Database } from '../../client';
import { isAnyOf, upsertRows } from '../../rows';
import { productOptions, productOptionValues } from '../../schema/customisations';
import { saveLibrary, type Library } from './save-library';

interface Offer {
  productId: number;
  options: CatalogueOption[];
}

interface Link {
  productId: number;
  option: CatalogueOption;
  position: number;
}

/** Finds the id of a product's link to a value. */
export type ValueIds = (productId: number, optionKey: string, valueKey: string) => number;

/** A link stores a product's own wording only when it differs from the library's. */
function override(wanted: string, inLibrary: string): string | null {
  return wanted === inLibrary ? null : wanted;
}

async function saveOptionLinks(
  tx: Database,
  productIds: number[],
  links: Link[],
  library: Library,
): Promise<(link: Link) => number> {
  const rows = links.map(({ productId, option, position }) => ({
    productId,
    typeId: library.typeOf(option).id,
    position,
    label: override(option.label, library.typeOf(option).label),
    required: option.required ?? false,
    defaultValue: 'default' in option ? option.default : undefined,
    limits: limitsOf(option),
    display: displayOf(option),
    condition: option.when,
    priceRule: option.price,
    prices: option.prices,
    leadDays: option.leadDays,
    retiredAt: null,
  }));
  if (rows.length > 0) await tx.execute(upsertRows(productOptions, ['productId', 'typeId'], rows));

  const ofProducts = isAnyOf(productOptions.productId, productIds);
  const stored = await tx.select().from(productOptions).where(ofProducts);
  const find = lookup(stored.map(({ productId, typeId, id }) => [`${productId} ${typeId}`, id]));
  const idOf = ({ productId, option }: Link): number => find(`${productId} ${library.typeOf(option).id}`);

  const kept = isAnyOf(productOptions.id, links.map(idOf));
  await tx
    .update(productOptions)
    .set({ retiredAt: sql`now()` })
    .where(and(ofProducts, isNull(productOptions.retiredAt), not(kept)));
  return idOf;
}

async function saveValueLinks(
  tx: Database,
  links: Link[],
  optionIdOf: (link: Link) => number,
  library: Library,
): Promise<ValueIds> {
  const valueLinks = links.flatMap((link) =>
    valuesOf(link.option).map((value, position) => {
      const inLibrary = library.valueOf(link.option, value);
      const row = {
        optionId: optionIdOf(link),
        customisationId: inLibrary.id,
        position,
        label: override(value.label, inLibrary.label),
        swatch: override(value.swatch ?? '', inLibrary.swatch ?? ''),
        layer: value.layer,
        replacementId: null,
        priceRule: value.price,
        prices: value.prices,
        leadDays: value.leadDays,
        retiredAt: null,
      };
      return { name: `${link.productId} ${link.option.key} ${value.key}`, row };
    }),
  );
  if (valueLinks.length > 0)
    await tx.execute(
      upsertRows(
        productOptionValues,
        ['optionId', 'customisationId'],
        valueLinks.map(({ row }) => row),
      ),
    );

  const ofOptions = isAnyOf(productOptionValues.optionId, links.map(optionIdOf));
  const stored = await tx.select().from(productOptionValues).where(ofOptions);
  const find = lookup(
    stored.map(({ optionId, customisationId, id }) => [`${optionId} ${customisationId}`, id]),
  );
  const ids = new Map(
    valueLinks.map(({ name, row }) => [name, find(`${row.optionId} ${row.customisationId}`)]),
  );

  const kept = isAnyOf(productOptionValues.id, [...ids.values()]);
  await tx
    .update(productOptionValues)
    .set({ retiredAt: sql`now()` })
    .where(and(ofOptions, isNull(productOptionValues.retiredAt), not(kept)));

  const idOf = lookup(ids);
  return (productId, optionKey, valueKey) => idOf(`${productId} ${optionKey} ${valueKey}`);
}

/** Makes each product offer exactly these options. Links keep their ids, and any that are not listed are retired. */
export async function saveOptions(tx: Database, offers: Offer[]): Promise<ValueIds> {
  const links = offers.flatMap(({ productId, options }) =>
    options.map((option, position) => ({ productId, option, position })),
  );
  const library = await saveLibrary(
    tx,
    links.map(({ option }) => option),
  );
  const optionIdOf = await saveOptionLinks(
    tx,
    offers.map(({ productId }) => productId),
    links,
    library,
  );
  return saveValueLinks(tx, links, optionIdOf, library);
}
