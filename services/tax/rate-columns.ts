import type { TableFormat } from '../imports/table/match-headings';

/** WooCommerce's ten columns, in its order. The first heading of each is the one that is written. */
export const rateHeadings = {
  country: ['Country code', 'Country'],
  region: ['State code', 'State', 'Region', 'Province'],
  postcodes: ['Postcode / ZIP', 'ZIP/Postcode', 'Postcode', 'ZIP', 'ZIP code', 'Postal code'],
  city: ['City'],
  percent: ['Rate %', 'Tax rate', 'Percent'],
  name: ['Tax name', 'Name'],
  level: ['Priority', 'Level'],
  compound: ['Compound'],
  taxesDelivery: ['Shipping', 'Delivery'],
  taxClass: ['Tax class', 'Class'],
} as const;

export type RateField = keyof typeof rateHeadings;

export const rateSheet: TableFormat<RateField> = {
  columns: rateHeadings,
  recognises: (fields) => fields.has('country') && fields.has('percent'),
};
