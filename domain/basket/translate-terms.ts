import { translateFields, type Dictionary } from '../languages/dictionary';
import type { Terms } from './quote';

/** The shop's terms with the owner's words in them translated: its delivery methods, and the names of its taxes. */
export function translateTerms<T extends Terms>(terms: T, dictionary: Dictionary): T {
  return {
    ...translateFields(terms, dictionary, 'shop'),
    rates: terms.rates.map((rate) => translateFields(rate, dictionary, 'tax', rate.name)),
    zones: terms.zones.map((zone) => ({
      ...zone,
      methods: zone.methods.map((method) => translateFields(method, dictionary, 'delivery', method.id)),
    })),
  };
}
