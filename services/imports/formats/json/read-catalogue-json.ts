import { fail, ok } from '@/domain/shared/result';
import type { Reader } from '../draft';
import { readJsonText } from './read-json';

// A leading comment counts, so that it is reported as a fault of JSON and not as an unknown format.
const JSON_START = /^\s*(?:\{|\[\s*[{\]]|\/[/*][^{]*\{\s*")/;

export const readCatalogueJson: Reader = (text) => {
  if (!JSON_START.test(text)) return undefined;
  const data = readJsonText(text);
  if (!data.ok) return data;
  if (Array.isArray(data.value))
    return fail('invalid', 'The file is a bare list. Write it as {"products": […]}');
  return ok({ data: data.value, warnings: [] });
};
