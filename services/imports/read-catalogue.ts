import type { Catalogue } from '@/domain/catalogue/schema';
import { inMegabytes, limits } from '@/domain/shared/limits';
import { fail, ok, type Result } from '@/domain/shared/result';
import { checkMap } from './formats/describe-columns';
import type { Draft, ReadOptions } from './formats/draft';
import { formats, type CatalogueFormat } from './formats/registry';
import { decodeText } from './text/decode-text';
import { validateCatalogue } from './validation/validate-catalogue';

export interface CatalogueFile extends Omit<Draft, 'data'> {
  format: CatalogueFormat;
  catalogue: Catalogue;
}

/**
 * Reads a catalogue file of any supported format into validated, sanitised data. It uses neither the database nor
 * the network.
 */
export function readCatalogue(bytes: Uint8Array, options: ReadOptions): Result<CatalogueFile> {
  if (bytes.byteLength > limits.importBytes)
    return fail(
      'too-large',
      `The file is over ${inMegabytes(limits.importBytes)} MB. Split it, and import each part`,
    );
  const decoded = decodeText(bytes);
  if (!decoded.ok) return decoded;
  const { text } = decoded.value;
  if (!/\S/.test(text)) return fail('invalid', 'The file is empty');
  const mapFailure = checkMap(text, options.map ?? {});
  if (mapFailure) return mapFailure;

  for (const { format, read } of formats) {
    const draft = read(text, options);
    if (!draft) continue;
    if (!draft.ok) return draft;
    const { data, ...rest } = draft.value;
    const accepted = validateCatalogue(data);
    if (!accepted.ok) return accepted;
    const warnings = [decoded, draft, accepted].flatMap(({ value }) => value.warnings);
    return ok({ ...rest, format, catalogue: accepted.value.catalogue, warnings });
  }
  return fail(
    'invalid',
    `The file is not in a format that Bespoke reads: ${formats.map(({ name }) => name).join(', ')}. For another sheet of products, map its columns: it needs a name and a price`,
  );
}
