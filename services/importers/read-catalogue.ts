import type { Catalogue } from '@/domain/catalogue/schema';
import { limits } from '@/domain/limits';
import { fail, ok, type Result } from '@/domain/result';
import { acceptCatalogue } from './accept-catalogue';
import type { Draft } from './draft';
import { readJson } from './json/read-json';
import { readShopify } from './shopify/read-shopify';
import { decodeText } from './text/decode-text';

export type CatalogueFormat = 'json' | 'shopify';

export interface CatalogueFile {
  format: CatalogueFormat;
  catalogue: Catalogue;
  warnings: string[];
}

interface Reader {
  format: CatalogueFormat;
  name: string;
  /** Gives nothing for text that is not in this format. */
  read: (text: string, currency: string) => Result<Draft> | undefined;
}

/** Tried in order. A new format is one more entry. */
const readers: Reader[] = [
  { format: 'json', name: 'catalogue JSON (an object with a "products" list)', read: readJson },
  {
    format: 'shopify',
    name: 'Shopify product CSV (with Handle, Title and Price columns)',
    read: readShopify,
  },
];

/** Reads a catalogue file of any known format into checked, sanitised data. Touches neither database nor network. */
export function readCatalogue(bytes: Uint8Array, options: { currency: string }): Result<CatalogueFile> {
  if (bytes.byteLength > limits.importBytes) {
    return fail(
      'too-large',
      `The file is over ${limits.importBytes / 2 ** 20} MB. Split it, and import each part`,
    );
  }
  const decoded = decodeText(bytes);
  if (!decoded.ok) return decoded;
  if (!/\S/.test(decoded.value.text)) return fail('invalid', 'The file is empty');

  for (const { format, read } of readers) {
    const draft = read(decoded.value.text, options.currency);
    if (!draft) continue;
    if (!draft.ok) return draft;
    const accepted = acceptCatalogue(draft.value.data);
    if (!accepted.ok) return accepted;
    const warnings = [decoded, draft, accepted].flatMap(({ value }) => value.warnings);
    return ok({ format, catalogue: accepted.value.catalogue, warnings });
  }
  return fail(
    'invalid',
    `The file is not in a format that Bespoke reads: ${readers.map(({ name }) => name).join(' or ')}`,
  );
}
