import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import type { PriceListJson } from '@/domain/price-lists/schema';
import { countryName } from '@/domain/shared/countries';
import { formatDecimal } from '@/domain/shared/money';
import { plural } from '@/domain/shared/plural';
import { ActionForm, FormArea, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { Choice } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { FoldingRow } from '../ui/folding-row';
import { FormFooter } from '../ui/form-footer';
import { ConversionFields } from './conversion-fields';

const MAX_COUNTRIES_NAMED = 3;

interface PriceListsCardProps {
  shop: Pick<Shop, 'currency' | 'locale'>;
  lists: (PriceListJson & { name: string })[];
  /** By a list's key, how many products have a price set by hand in it. */
  handSet: Map<string, number>;
  groups: string[];
  save: FormAction;
}

function summarise({ currency, rate, percent, countries = [], group }: PriceListJson): string {
  const places =
    countries.length > MAX_COUNTRIES_NAMED
      ? `${countries.length} countries`
      : countries.map((code) => countryName(code, 'en')).join(', ');
  const facts = [
    currency && `${currency} at ${rate}`,
    percent && `${percent < 0 ? '−' : '+'}${Math.abs(percent)}%`,
    group && `members of ${group}`,
    places || (!group && 'used by no one yet'),
  ];
  return facts.filter(Boolean).join(' · ');
}

function currencyChoices(own: string): Choice[] {
  const names = new Intl.DisplayNames('en', { type: 'currency' });
  const others = Intl.supportedValuesOf('currency').map((code): Choice => [
    code,
    `${code}, ${names.of(code)}`,
  ]);
  return [['', `The shop’s own (${own})`], ...others];
}

function PriceListForm({
  list,
  shop,
  handSet,
  groups,
  save,
}: Omit<PriceListsCardProps, 'lists'> & { list?: PriceListJson }): ReactNode {
  const handSetCount = (list && handSet.get(list.key)) ?? 0;
  return (
    <ActionForm action={save} values={{ key: list?.key }} resets={!list} className="space-y-4">
      <div className="grid items-start gap-4 sm:grid-cols-2">
        <FormText
          label="Name"
          name="name"
          help="Only staff see it."
          placeholder="Europe"
          defaultValue={list?.name}
        />
        {groups.length > 0 && (
          <FormSelect
            label="Who gets it"
            name="group"
            help="A group’s prices are shown only to its members, once they have signed in."
            defaultValue={list?.group}
            choices={[
              ['', 'Everyone in its countries'],
              ...groups.map((name): Choice => [name, `Members of ${name}`]),
            ]}
          />
        )}
        <FormArea
          label="Countries"
          name="countries"
          rows={2}
          className="sm:col-span-2"
          placeholder="Germany, France, AT"
          help={`Names or codes, with commas between them. A country can be in only one list.${groups.length > 0 ? ' Leave this empty to give a group the list everywhere.' : ''}`}
          defaultValue={list?.countries?.map((code) => countryName(code, 'en')).join(', ')}
        />
      </div>
      <ConversionFields
        shop={{ currency: shop.currency, locale: shop.locale }}
        currencies={currencyChoices(shop.currency)}
        saved={{
          currency: list?.currency ?? '',
          rate: list?.currency ? String(list.rate) : '',
          percent: list?.percent ? String(list.percent) : '',
          roundTo: list?.roundTo ? formatDecimal(list.roundTo, list.currency ?? shop.currency) : '',
        }}
      />
      {list && (
        <p className="text-sm text-muted">
          Deleting this list{' '}
          {handSetCount > 0 && `deletes the prices set by hand on ${plural(handSetCount, 'product')}, and `}
          returns its shoppers and their baskets to the prices that they would otherwise get. Orders stay as
          they were placed. In files and the API, its key is <code>{list.key}</code>.
        </p>
      )}
      <FormFooter label={list ? 'Save' : 'Add the list'} deletes={list && 'this list'} />
    </ActionForm>
  );
}

export function PriceListsCard({ lists, ...rest }: PriceListsCardProps): ReactNode {
  return (
    <Card
      heading="Price lists"
      intro={`Sell in other currencies, or give a group its own prices. A list converts every price, delivery charge and discount from ${rest.shop.currency}, and you can set any product’s price by hand under its Options.`}
    >
      {lists.map((list) => (
        <FoldingRow key={list.key} name={list.name} facts={summarise(list)}>
          <PriceListForm {...rest} list={list} />
        </FoldingRow>
      ))}
      <FoldingRow name="Add a price list" adds>
        <PriceListForm {...rest} />
      </FoldingRow>
    </Card>
  );
}
