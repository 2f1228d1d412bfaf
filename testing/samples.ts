import { readFileSync } from 'node:fs';
import { previewProduct } from '@/domain/catalogue/preview-product';
import { catalogue, type CatalogueProduct } from '@/domain/catalogue/schema';
import type { Context } from '@/domain/customisations/kind';
import type { ProductOption } from '@/domain/customisations/option';
import type { Product } from '@/domain/products/product';
import type { Result } from '@/domain/shared/result';
import { english, inEnglish } from '@/domain/words/english';
import { wordProblem } from '@/domain/words/word-problem';

export const SAMPLE_FILE = new URL('sample-catalogue.json', import.meta.url);

export const context: Context = { currency: 'GBP', locale: 'en-GB', today: '2030-06-01', uploads: {} };

export const address = {
  name: 'Test Shopper',
  line1: '1 Example Street',
  city: 'Leeds',
  postcode: 'LS1 4AP',
  country: 'GB',
};

export const checkout = { email: 'shopper@example.com', address, payment: 'bank-transfer' } as const;

export function sampleCatalogue() {
  return catalogue.parse(JSON.parse(readFileSync(SAMPLE_FILE, 'utf8')));
}

/** A fresh copy of a sample product as a file lists it, free to edit. */
export function listed(path: string) {
  return sampleCatalogue().products.find((product) => product.path === path)!;
}

export function optionOf(product: Pick<CatalogueProduct | Product, 'options'>, key: string) {
  return (product.options as ProductOption[]).find((option) => option.key === key)!;
}

export function valueOf(
  product: Pick<CatalogueProduct | Product, 'options'>,
  optionKey: string,
  key: string,
) {
  return optionOf(product, optionKey).values.find((value) => value.key === key)!;
}

/** Takes a value off a listed product, which retires it at the next import. */
export function withdraw(product: CatalogueProduct, optionKey: string, key: string) {
  const option = optionOf(product, optionKey);
  option.values = option.values.filter((value) => value.key !== key);
}

/** A sample product as the rules see it, with no database. */
export function loaded(path: string): Product {
  const { options = [], ...product } = listed(path);
  return previewProduct(
    { id: Number(product.legacyId), path, url: `/products/${path}`, name: product.name, images: [] },
    { ...product, options, replacements: [] },
  );
}

export function accepted<T>(result: Result<T>) {
  if (!result.ok) throw new Error(`Refused: ${inEnglish(result.problem.detail)}`);
  return result.value;
}

export function refused(result: Result<unknown>) {
  if (result.ok) throw new Error('Expected a refusal.');
  return wordProblem(english(), result.problem);
}
