import type { Catalogue, CatalogueProduct } from '@/domain/catalogue/schema';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { checkMap } from './formats/describe-columns';
import type { Draft, ProductSource, ReadOptions, Reading } from './formats/draft';
import { formats, type CatalogueFormat } from './formats/registry';
import { Scratch } from './scratch/scratch';
import { StoredList } from './scratch/stored-list';
import { runAtOnce, type Steps } from './steps';
import { bytesInMemory, type Bytes } from './text/bytes';
import { decodeBytes } from './text/decode-text';
import { CatalogueValidator } from './validation/catalogue-validator';

export interface ListedProduct extends ProductSource {
  product: CatalogueProduct;
}

export interface CatalogueFile extends Omit<Draft, 'data'> {
  format: CatalogueFormat;
  /** Everything but the products. */
  catalogue: Omit<Catalogue, 'products'>;
  products: StoredList<ListedProduct>;
}

/**
 * Reads a catalogue file of any supported format into validated, sanitised data, which can be used until `scratch` is
 * closed. It uses neither the database nor the network.
 */
export function* openCatalogue(
  bytes: Bytes,
  options: ReadOptions,
  scratch: Scratch,
): Steps<Result<CatalogueFile>> {
  if (bytes.size > limits.importBytes)
    return fail(
      'too-large',
      `The file is over ${inMegabytes(limits.importBytes)} MB. Split it, and import each part`,
    );
  const decoded = yield* decodeBytes(bytes);
  if (!decoded.ok) return decoded;
  const { text } = decoded.value;
  if (!/\S/.test(text.start)) return fail('invalid', 'The file is empty');
  const mapFailure = checkMap(text.start, options.map ?? {});
  if (mapFailure) return mapFailure;

  const validator = new CatalogueValidator(scratch);
  const products = new StoredList<ListedProduct>(scratch);
  const addProduct: Reading['addProduct'] = (data, source) => {
    const product = validator.checkProduct(data);
    if (product) products.add({ product, ...source });
  };
  for (const { format, read } of formats) {
    const draft = yield* read(text, { ...options, scratch, addProduct });
    if (!draft) continue;
    if (!draft.ok) return draft;
    const { data, ...rest } = draft.value;
    const accepted = validator.finish(data);
    if (!accepted.ok) return accepted;
    const warnings = [decoded.value.warnings, ...rest.warnings, accepted.value.warnings];
    return ok({ ...rest, format, catalogue: accepted.value.catalogue, products, warnings });
  }
  return fail(
    'invalid',
    `The file is not in a format that Bespoke reads: ${formats.map(({ name }) => name).join(', ')}. For another sheet of products, map its columns: it needs a name and a price`,
  );
}

export function wholeCatalogue({ catalogue, products }: CatalogueFile): Catalogue {
  return { ...catalogue, products: Array.from(products, ({ product }) => product) };
}

/** `openCatalogue`, for a file that is small enough to hold in memory. */
export function readCatalogue(
  bytes: Uint8Array,
  options: ReadOptions,
): Result<Omit<CatalogueFile, 'products' | 'warnings'> & { catalogue: Catalogue; warnings: string[] }> {
  const scratch = new Scratch();
  try {
    const file = runAtOnce(openCatalogue(bytesInMemory(bytes), options, scratch));
    if (!file.ok) return file;
    const { products: _stored, warnings, ...rest } = file.value;
    return ok({
      ...rest,
      catalogue: wholeCatalogue(file.value),
      warnings: warnings.flatMap((list) => [...list]),
    });
  } finally {
    scratch.close();
  }
}
