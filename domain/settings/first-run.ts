import { z } from 'zod';
import { canAll, type PermissionHolder } from '../access/actor';
import { baseOf } from '../languages/language';
import { languageTag } from '../languages/tags';
import { typedMoney, typedMoneyOrNone } from '../shared/typed-numbers';
import { typedLine } from '../shared/typed-text';
import type { UnitSystem } from '../shared/weights';
import { businessForm, isCurrency } from './forms';

/** The name that a shop has until its owner gives it one. */
export const DEFAULT_SHOP_NAME = 'Bespoke';

/** First run changes the settings of three areas. */
export function mayDoFirstRun(user: PermissionHolder): boolean {
  return canAll(user, ['settings:write', 'delivery:write', 'tax:write']);
}

interface TaxCustom {
  pricesIncludeTax: boolean;
  taxName: string;
}

/** The settings that are offered to a new shop. Each list has the likeliest first. */
export interface Proposal extends TaxCustom {
  country: string;
  language: string;
  languages: { tag: string; isBuiltIn: boolean }[];
  locales: string[];
  currency: string;
  units: UnitSystem;
  timeZones: [zone: string, name: string][];
  /** Absent where the country has several, and the owner must choose. */
  timeZone?: string;
}

// Neither Intl nor CLDR says anything about tax, so these few customs are listed here.

const ADDS_TAX_AT_CHECKOUT = ['US', 'CA', 'PR'];

const TAX_NAME_BY_COUNTRY: Partial<Record<string, string>> = {
  US: 'Sales tax',
  PR: 'IVU',
  AU: 'GST',
  CA: 'GST',
  IN: 'GST',
  NZ: 'GST',
  SG: 'GST',
  JP: '消費税',
  AT: 'USt.',
};

const VAT_BY_LANGUAGE: Partial<Record<string, string>> = {
  de: 'MwSt.',
  fr: 'TVA',
  es: 'IVA',
  it: 'IVA',
  pt: 'IVA',
  nl: 'btw',
};

export function taxCustomOf(country: string, language: string): TaxCustom {
  return {
    pricesIncludeTax: !ADDS_TAX_AT_CHECKOUT.includes(country),
    taxName: TAX_NAME_BY_COUNTRY[country] ?? VAT_BY_LANGUAGE[baseOf(language)] ?? 'VAT',
  };
}

const settings = businessForm.pick({ country: true, currency: true, locale: true, timeZone: true }).extend({
  name: typedLine('Give the shop a name.', 80),
  language: languageTag,
  units: z.enum(['metric', 'imperial']),
  pricesIncludeTax: z.stringbool(),
  taxName: typedLine('Give the tax a name.', 40),
});

export type FirstRun = z.infer<typeof settings> & {
  /** With no price for other countries, the shop delivers only in its own. */
  delivery?: { home: number; abroad: number | null };
};

/** The delivery prices are read in the currency that the same form chose. */
export function firstRunForm(currency: string): z.ZodType<FirstRun> {
  if (!isCurrency(currency)) return settings;
  const delivery = z.object({ home: typedMoney(currency), abroad: typedMoneyOrNone(currency) });
  return settings.extend({ delivery: delivery.optional() });
}
