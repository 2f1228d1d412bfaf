import type { Context } from '../customisations/kind';
import { kindOf } from '../customisations/kind-of';
import { findOption, findValue, offered, type ProductOption, type Value } from '../customisations/option';
import type { Box } from '../customisations/option-schema';
import type { Selections } from '../customisations/selections';
import { localImages, type Product } from './product';

export type Layer =
  | { type: 'image'; src: string }
  | { type: 'tint'; src: string; colour: string }
  | { type: 'text'; box: Box; text: string; colour: string }
  | { type: 'photo'; box: Box; upload: string };

const DEFAULT_INK = '#2b2520';

/** The flat colour that a value stands for, if it has one. */
export function colourOf(
  option: ProductOption | undefined,
  value: Value | null | undefined,
): string | undefined {
  if (!option || value === null || value === undefined) return undefined;
  const swatch = kindOf(option).swatch?.(value, option);
  return swatch?.startsWith('#') ? swatch : undefined;
}

function image(src: string | undefined): Layer[] {
  return src ? [{ type: 'image', src }] : [];
}

function optionLayers(
  product: Product,
  option: ProductOption,
  selections: Selections,
  context: Context,
): Layer[] {
  const value = selections[option.key] ?? null;
  if (value === null) return [];
  const { box, tint } = option;
  const layers: Layer[] = [];

  const colour = colourOf(option, value);
  if (tint && colour) layers.push({ type: 'tint', src: tint, colour });
  layers.push(
    ...image(option.layer),
    ...[value].flat().flatMap((key) => image(findValue(option, key)?.layer)),
  );

  if (box && kindOf(option).drawnAs === 'photo') layers.push({ type: 'photo', box, upload: String(value) });
  else if (box) {
    const chosenColour =
      box.colourFrom && colourOf(findOption(product, box.colourFrom), selections[box.colourFrom]);
    const text = kindOf(option).describe(value, option, context);
    layers.push({ type: 'text', box, text, colour: chosenColour || (box.colour ?? DEFAULT_INK) });
  }
  return layers;
}

/** The picture of a configuration, bottom layer first. It is empty when the product has no picture at all. */
export function drawPicture(product: Product, selections: Selections, context: Context): Layer[] {
  const base = product.picture?.base ?? localImages(product.images)[0]?.src;
  if (!base) return [];
  const stacked = offered(product.options).sort((a, b) => (a.depth ?? 0) - (b.depth ?? 0));
  return [
    ...image(base),
    ...stacked.flatMap((option) => optionLayers(product, option, selections, context)),
    ...image(product.picture?.overlay),
  ];
}

/** Whether anything that a shopper chooses shows in the picture. */
export function hasLivePicture(product: Product): boolean {
  const draws = ({ layer, tint, box, values }: ProductOption): unknown =>
    layer ?? tint ?? box ?? values.find((value) => value.layer);
  return (
    product.picture !== undefined ||
    (localImages(product.images).length > 0 && offered(product.options).some(draws))
  );
}
