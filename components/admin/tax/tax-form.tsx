import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import type { TypeInfo } from '@/domain/content/fields';
import { classChoices, type TaxClass } from '@/domain/tax/tax';
import { ActionForm, FormCheck, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';

interface TaxFormProps {
  shop: Shop;
  classes: TaxClass[];
  types: TypeInfo[];
  typeClasses: Record<string, string>;
  save: FormAction;
}

export function TaxForm({ shop, classes, types, typeClasses, save }: TaxFormProps): ReactNode {
  return (
    <Card
      heading="How tax is charged"
      intro="Each line is taxed at its class’s rate for where it is going. A product’s class is set on its tab “Options, prices and stock”."
    >
      <ActionForm action={save} className="group/form grid items-start gap-4 sm:grid-cols-3">
        <FormSelect
          label="Prices are entered"
          name="pricesIncludeTax"
          defaultValue={String(shop.pricesIncludeTax)}
          choices={[
            ['true', 'With tax included'],
            ['false', 'Without tax'],
          ]}
        />
        <FormText label="The tax is called" name="taxName" defaultValue={shop.taxName} />
        <FormText
          label="Your tax number"
          aside="Optional"
          name="taxNumber"
          required={false}
          defaultValue={shop.taxNumber}
        />
        {types.map(
          ({ type, plural, purchasable }) =>
            purchasable &&
            type !== 'product' && (
              <FormSelect
                key={type}
                label={`Class for ${plural.toLowerCase()}`}
                name={`types.${type}`}
                defaultValue={typeClasses[type]}
                choices={classChoices(classes)}
              />
            ),
        )}
        <FormCheck
          label="Prices follow the shopper’s address"
          name="taxFollowsAddress"
          help="Your own tax is taken off and theirs is added. 12.00 including 20% becomes 10.00 where you charge none, and 12.30 at 23%."
          defaultChecked={shop.taxFollowsAddress}
          className="col-span-full group-has-[[value=false]:checked]/form:hidden"
        />
        <FormFooter label="Save" />
      </ActionForm>
    </Card>
  );
}
