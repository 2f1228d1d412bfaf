import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { choicesOf } from '@/domain/addresses/places';
import { listCountries } from '@/domain/shared/countries';
import { formatMoney } from '@/domain/shared/money';
import { ActionForm, FormArea, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { currencyChoices, timeZoneChoices } from './locality-choices';

export function BusinessForm({ shop, save }: { shop: Shop; save: FormAction }): ReactNode {
  return (
    <ActionForm action={save} className="space-y-6">
      <Card heading="On invoices and mail">
        <div className="grid items-start gap-4 sm:grid-cols-2">
          <FormArea label="Legal name and address" name="address" defaultValue={shop.address} />
          <FormText
            label="E-mail"
            name="email"
            type="email"
            help="Hears of new orders, and gets shoppers’ replies."
            required={false}
            defaultValue={shop.email}
          />
        </div>
      </Card>
      <Card
        heading="Where the shop is"
        intro="Orders that are collected are taxed here, and a basket’s delivery is estimated for here."
      >
        <div className="grid items-start gap-4 sm:grid-cols-3">
          <FormSelect
            label="Country"
            name="country"
            defaultValue={shop.country}
            choices={choicesOf(listCountries(shop.locale))}
          />
          <FormText
            label="State or region"
            aside="Optional"
            name="region"
            required={false}
            defaultValue={shop.region}
          />
          <FormText
            label="Postcode"
            aside="Optional"
            name="postcode"
            required={false}
            defaultValue={shop.postcode}
          />
        </div>
      </Card>
      <Card heading="Money and dates">
        <div className="grid items-start gap-4 sm:grid-cols-3">
          <FormSelect
            label="Currency"
            name="currency"
            help="If you change it, the next page offers to convert your prices."
            defaultValue={shop.currency}
            choices={currencyChoices()}
          />
          <FormText
            label="Locale"
            name="locale"
            help={`Prices now read ${formatMoney(123_450, shop)}.`}
            defaultValue={shop.locale}
          />
          <FormSelect
            label="Time zone"
            name="timeZone"
            defaultValue={shop.timeZone}
            choices={timeZoneChoices([shop.timeZone])}
          />
        </div>
      </Card>
      <FormFooter label="Save" />
    </ActionForm>
  );
}
