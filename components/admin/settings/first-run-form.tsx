import type { ReactNode } from 'react';
import type { Shop } from '@/db/schema/settings';
import { englishName } from '@/domain/languages/language';
import { DEFAULT_SHOP_NAME, type Proposal } from '@/domain/settings/first-run';
import { countryName } from '@/domain/shared/countries';
import { formatDate } from '@/domain/shared/dates';
import { unitSystems } from '@/domain/shared/weights';
import { ActionForm, FormSelect, FormText } from '../../ui/action-form';
import { Card } from '../../ui/card';
import type { Choice } from '../../ui/choices';
import type { FormAction } from '../../ui/form-state';
import { FormFooter } from '../ui/form-footer';
import { currencyChoices, timeZoneChoices } from './locality-choices';

interface FirstRunFormProps {
  shop: Shop;
  proposal: Proposal;
  asksDelivery: boolean;
  save: FormAction;
}

const FIELDS = 'grid items-start gap-4 sm:grid-cols-2';

function localeChoice(locale: string): Choice {
  const number = (1_234.5).toLocaleString(locale, { minimumFractionDigits: 2 });
  return [locale, `${number} and ${formatDate('2030-12-31', locale)}`];
}

/** The country's own zones come first. */
function zoneChoices({ timeZone, timeZones }: Proposal): Choice[] {
  const others = timeZoneChoices().filter(([zone]) => !timeZones.some(([own]) => own === zone));
  const unchosen: Choice[] = timeZone ? [] : [['', 'Choose…']];
  return [...unchosen, ...timeZones, ...others];
}

export function FirstRunForm({ shop, proposal, asksDelivery, save }: FirstRunFormProps): ReactNode {
  const { country, languages } = proposal;
  const needsTranslating = !languages[0]?.isBuiltIn;
  return (
    <ActionForm action={save} values={{ country }} className="max-w-3xl space-y-6">
      <Card heading="The shop">
        <div className={FIELDS}>
          <FormText
            label="Shop name"
            name="name"
            className="sm:col-span-2"
            defaultValue={shop.name === DEFAULT_SHOP_NAME ? '' : shop.name}
          />
          <FormSelect
            label="Language"
            name="language"
            help={
              needsTranslating
                ? `${englishName(proposal.language)} is not built in. Words such as “Add to basket” are in English until you translate them under Words.`
                : 'What shoppers read. The admin stays in English.'
            }
            defaultValue={proposal.language}
            choices={languages.map(({ tag, isBuiltIn }) => [
              tag,
              isBuiltIn ? englishName(tag) : `${englishName(tag)}, translated by you`,
            ])}
          />
          <FormSelect label="Numbers and dates" name="locale" choices={proposal.locales.map(localeChoice)} />
          <FormSelect
            label="Units"
            name="units"
            defaultValue={proposal.units}
            choices={Object.entries(unitSystems)}
          />
          <FormSelect
            label="Time zone"
            name="timeZone"
            defaultValue={proposal.timeZone}
            choices={zoneChoices(proposal)}
          />
        </div>
      </Card>
      <Card heading="Prices" intro="No tax is charged until you add your rates under Settings.">
        <div className={FIELDS}>
          <FormSelect
            label="Currency"
            name="currency"
            className="sm:col-span-2"
            help="Any prices that you have entered already keep their figures."
            defaultValue={proposal.currency}
            choices={currencyChoices()}
          />
          <FormSelect
            label="Prices are shown"
            name="pricesIncludeTax"
            defaultValue={String(proposal.pricesIncludeTax)}
            choices={[
              ['true', 'With tax included'],
              ['false', 'Without tax, which is added at checkout'],
            ]}
          />
          <FormText label="The tax is called" name="taxName" defaultValue={proposal.taxName} />
        </div>
      </Card>
      {asksDelivery && (
        <Card
          heading="Delivery"
          intro="One price for each order, in the currency above. You can add zones and weights later."
        >
          <div className={FIELDS}>
            <FormText
              label={`Price within ${countryName(country, 'en')}`}
              name="delivery.home"
              inputMode="decimal"
              help="Enter 0 if it is free."
            />
            <FormText
              label="Price to other countries"
              aside="Optional"
              name="delivery.abroad"
              inputMode="decimal"
              required={false}
              help="Leave it empty if you do not deliver abroad."
            />
          </div>
        </Card>
      )}
      <FormFooter label="Save and continue" />
    </ActionForm>
  );
}
