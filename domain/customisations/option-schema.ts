import { z } from 'zod';
import { byLanguage, translationText } from '../languages/by-language';
import { handSetSurcharges } from '../price-lists/hand-set-schema';
import { amount, hexColour, key, label, localImage, price, storableText } from '../shared/field-schemas';
import { limits } from '../shared/limits';
import { lengthUnits } from '../shared/units';

export const lengthUnit = z.enum(lengthUnits);
export const length = z.number().min(0).max(limits.measure).multipleOf(0.001, 'Use at most three decimals');
const bands = z.array(length).min(1).max(100);

export const priceRule = z.union(
  [
    amount,
    z.strictObject({ percent: z.number().min(-100).max(10_000).multipleOf(0.001) }),
    z.strictObject({ per: z.array(key).min(1).max(2), unit: lengthUnit, rate: amount }),
    z.strictObject({ perCharacter: amount }),
    z.strictObject({
      grid: z.strictObject({
        rows: key,
        columns: key,
        rowsUpTo: bands,
        columnsUpTo: bands,
        prices: z.array(z.array(price)),
      }),
    }),
  ],
  'Use whole minor units, or one of {percent}, {per, unit, rate}, {perCharacter} and {grid}',
);

/** Shows an option only while another is one of `in`; with no `in`, while the other has any value. */
const condition = z.strictObject({
  option: key,
  in: z
    .array(z.union([key, z.boolean()]))
    .min(1, 'Its condition needs at least one value')
    .optional(),
});

const percent = z.number().min(0).max(100);

/** Where text or a photo goes on the live picture, in percent of its side. */
const box = z.strictObject({
  x: percent,
  y: percent,
  width: percent,
  height: percent,
  rotate: z.number().min(-180).max(180).optional(),
  font: z.enum(['serif', 'italic', 'sans']).optional(),
  colour: hexColour.optional(),
  /** The option whose swatch or colour the text takes, when it has one. */
  colourFrom: key.optional(),
  round: z.boolean().optional(),
});

/** Working days added to the time that the product takes to make. A negative number shortens it. */
const leadDays = z.int().min(-1_000).max(1_000).optional();

const labelText = translationText(255).optional();

export const optionValue = z.strictObject({
  key,
  label,
  /** They serve every product that offers it. Those that are not named are left as they are. */
  translations: byLanguage(z.strictObject({ label: labelText })).optional(),
  price: priceRule.optional(),
  prices: handSetSurcharges.optional(),
  leadDays,
  /** A colour, or a small picture. */
  swatch: z.union([hexColour, localImage], 'Use a colour such as #1f3a5f, or a path on this site').optional(),
  layer: localImage.optional(),
});

/** The fields that an option of any kind has. */
export const commonFields = {
  key,
  label,
  help: storableText.trim().max(500).optional(),
  /** Neighbouring options with the same group share one collapsible section. */
  group: label.optional(),
  translations: byLanguage(
    z.strictObject({ label: labelText, help: translationText(500).optional(), group: labelText }),
  ).optional(),
  required: z.boolean().optional(),
  when: condition.optional(),
  price: priceRule.optional(),
  prices: handSetSurcharges.optional(),
  leadDays,
  /** Drawn on the live picture while the option has a value. */
  layer: localImage.optional(),
  /** A shape that is filled with the chosen swatch or colour. */
  tint: localImage.optional(),
  box: box.optional(),
  /** Stacking order on the live picture, lowest first. Equal depths follow the order of the options. */
  depth: z.int().min(-100).max(100).optional(),
};

export const optionValues = z
  .array(optionValue)
  .min(1, 'Needs at least one value')
  .max(limits.valuesPerOption);

export type PriceRule = z.infer<typeof priceRule>;
export type PriceGrid = Extract<PriceRule, { grid: unknown }>['grid'];
export type Condition = z.infer<typeof condition>;
export type Box = z.infer<typeof box>;
export type CatalogueValue = z.infer<typeof optionValue>;
