import type { ReactNode } from 'react';
import { axesOf, combinations, setAxes, variantFor } from '@/domain/catalogue/edit-offer';
import type { CatalogueVariant } from '@/domain/catalogue/schema';
import { valuesOf } from '@/domain/customisations/option-parts';
import { setupOf } from '@/domain/customisations/setup-of';
import { limits } from '@/domain/shared/limits';
import { formatDecimal } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { Button } from '../../ui/button';
import { CheckField, FieldGroup, TextField } from '../../ui/field';
import { NumberField } from '../ui/number-field';
import { Table } from '../ui/table';
import { useDraft } from './draft-context';
import { HandSetField } from './hand-set-fields';

function VariantRow({ variant, index }: { variant: CatalogueVariant; index: number }): ReactNode {
  const { offer, edit, faultAt, priceLists, context } = useDraft();
  const name = offer.options
    .flatMap((option) => valuesOf(option).find(({ key }) => key === variant.options[option.key])?.label ?? [])
    .join(' / ');
  const set = (changes: Partial<CatalogueVariant>): void =>
    edit((draft) => ({ ...draft, variants: draft.variants?.with(index, { ...variant, ...changes }) }));
  const cell = (field: string, label: string) => ({
    label: (
      <span className="sr-only">
        {label} of {name}
      </span>
    ),
    error: faultAt('variants', index, field),
    className: '-mt-1.5 min-w-24',
  });
  return (
    <tr>
      <th scope="row" className="min-w-32 font-medium">
        {name}
      </th>
      <td>
        <TextField
          {...cell('sku', 'SKU')}
          className={`-mt-1.5 ${priceLists.length > 0 ? 'min-w-36' : 'min-w-44'}`}
          placeholder={offer.sku}
          value={variant.sku ?? ''}
          onChange={({ target }) => set({ sku: target.value || undefined })}
        />
      </td>
      <td>
        <NumberField
          {...cell('price', 'Price')}
          currency={context.currency}
          placeholder={formatDecimal(offer.price || 0, context.currency)}
          value={variant.price}
          onChange={(price) => set({ price })}
        />
      </td>
      <td>
        <NumberField
          {...cell('salePrice', 'Sale price')}
          currency={context.currency}
          value={variant.salePrice}
          onChange={(salePrice) => set({ salePrice })}
        />
      </td>
      {priceLists.map((list) => (
        <td key={list.key}>
          <HandSetField
            {...cell('prices', `Price for ${list.name}`)}
            list={list}
            price={variant.price ?? offer.price}
            prices={variant.prices}
            inherited={variant.price === undefined ? offer.prices : undefined}
            faultIn={(key) => faultAt('variants', index, 'prices', key)}
            onChange={(prices) => set({ prices })}
          />
        </td>
      ))}
      <td>
        <NumberField
          {...cell('stock', 'Stock')}
          placeholder="Untracked"
          value={variant.stock}
          onChange={(stock) => set({ stock })}
        />
      </td>
      <td>
        <input
          type="checkbox"
          aria-label={`Keep selling ${name} at zero`}
          checked={variant.backorder ?? false}
          onChange={({ target }) => set({ backorder: target.checked || undefined })}
          className="size-6 accent-accent"
        />
      </td>
      <td>
        {offer.variants?.length !== 1 && (
          <Button
            look="quiet"
            onClick={() => edit((draft) => ({ ...draft, variants: draft.variants?.toSpliced(index, 1) }))}
          >
            Retire <span className="sr-only">{name}</span>
          </Button>
        )}
      </td>
    </tr>
  );
}

function OwnStock(): ReactNode {
  const { offer, edit, faultAt } = useDraft();
  return (
    <div className="flex flex-wrap items-end gap-x-5">
      <NumberField
        label="Stock"
        placeholder="Untracked"
        className="w-32"
        value={offer.stock}
        error={faultAt('stock')}
        onChange={(stock) => edit((draft) => ({ ...draft, stock }))}
      />
      <CheckField
        label="Keep selling at zero"
        checked={offer.backorder ?? false}
        onChange={({ target }) => edit((draft) => ({ ...draft, backorder: target.checked || undefined }))}
      />
    </div>
  );
}

export function VariantTable(): ReactNode {
  const { offer, edit, archive, priceLists } = useDraft();
  const axes = axesOf(offer);
  const variants = offer.variants ?? [];
  const candidates = offer.options.filter(
    ({ key, kind, when }) => axes.includes(key) || (setupOf(kind).canPickVariant && !when),
  );
  const possible = candidates.reduce(
    (count, option) => count * (axes.includes(option.key) ? valuesOf(option).length : 1),
    1,
  );
  const identity = (options: CatalogueVariant['options']): string =>
    axes.map((key) => options[key]).join(' ');

  function addMissing(): void {
    const present = new Set(variants.map(({ options }) => identity(options)));
    const missing = combinations(offer, axes).filter((options) => !present.has(identity(options)));
    edit((draft) => ({
      ...draft,
      variants: [...variants, ...missing.map((options) => variantFor(options, archive))],
    }));
  }

  return (
    <div className="space-y-4">
      {candidates.length > 0 && (
        <FieldGroup label="Separate SKU, price and stock for each">
          <div className="flex flex-wrap gap-x-5">
            {candidates.map((option) => (
              <CheckField
                key={option.key}
                label={option.label}
                checked={axes.includes(option.key)}
                disabled={
                  !axes.includes(option.key) && possible * valuesOf(option).length > limits.variantsPerProduct
                }
                onChange={({ target }) =>
                  edit((draft) =>
                    setAxes(
                      draft,
                      target.checked ? [...axes, option.key] : axes.filter((key) => key !== option.key),
                      archive,
                    ),
                  )
                }
              />
            ))}
          </div>
        </FieldGroup>
      )}
      {axes.length === 0 ? (
        <OwnStock />
      ) : (
        <Table
          label="Variants"
          headings={[
            'Variant',
            'SKU',
            'Price',
            'Sale price',
            ...priceLists.map(({ name, currency }) => `${name} (${currency})`),
            'Stock',
            'Sell at zero',
            'Action',
          ]}
          empty=""
        >
          {variants.map((variant, index) => (
            <VariantRow key={identity(variant.options)} variant={variant} index={index} />
          ))}
        </Table>
      )}
      {axes.length > 0 && possible > variants.length && possible <= limits.variantsPerProduct && (
        <Button look="secondary" onClick={addMissing}>
          Add {plural(possible - variants.length, 'missing combination')}
        </Button>
      )}
    </div>
  );
}
