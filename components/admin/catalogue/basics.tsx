import type { ReactNode } from 'react';
import { TextField } from '../../ui/field';
import { PictureField } from '../media/picture-field';
import { NumberField } from '../ui/number-field';
import { useDraft } from './draft-context';
import { HandSetFields } from './hand-set-fields';

export function Basics(): ReactNode {
  const { offer, edit, faultAt, context } = useDraft();
  const { picture } = offer;
  const set = (changes: object): void => edit((draft) => ({ ...draft, ...changes }));
  const priceFault = offer.price === undefined ? 'Enter a price, even if it is 0' : faultAt('price');
  return (
    <div className="grid items-start gap-3 sm:grid-cols-2">
      <NumberField
        label="Base price"
        aside={context.currency}
        currency={context.currency}
        value={offer.price}
        error={priceFault}
        onChange={(price) => set({ price })}
      />
      <TextField
        label="SKU"
        value={offer.sku ?? ''}
        error={faultAt('sku')}
        onChange={({ target }) => set({ sku: target.value || undefined })}
      />
      <HandSetFields
        className="sm:col-span-2"
        price={offer.price}
        prices={offer.prices}
        faultIn={(key) => faultAt('prices', key)}
        onChange={(prices) => set({ prices })}
      />
      <PictureField
        label="Live picture: base"
        help="A square. Options draw on top of it."
        value={picture?.base}
        error={faultAt('picture', 'base')}
        onChange={(base) => set({ picture: base && { ...picture, base } })}
      />
      {picture && (
        <PictureField
          label="Live picture: overlay"
          help="Shading, drawn over everything."
          value={picture.overlay}
          error={faultAt('picture', 'overlay')}
          onChange={(overlay) => set({ picture: { ...picture, overlay } })}
        />
      )}
    </div>
  );
}
