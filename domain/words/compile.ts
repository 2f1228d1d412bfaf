import compile from '@eloqnt/icu-minify/compile';
import type { CompiledMessage } from '@eloqnt/icu-minify/format';
import type { Catalogue } from './translator';

/** ICU text by key, such as `basket.addToBasket`. */
export type Texts = Record<string, string>;

export function textsOf(sections: Record<string, Partial<Record<string, string>>>): Texts {
  return Object.fromEntries(
    Object.entries(sections).flatMap(([section, texts]) =>
      Object.entries(texts).map(([name, text = '']) => [`${section}.${name}`, text]),
    ),
  );
}

export function compileMessage(text: string): CompiledMessage {
  // The compiler makes objects with no prototype, which React refuses to send to the browser. A clone has one.
  return /[{<']/.test(text) ? structuredClone(compile(text)) : text;
}

export function compileCatalogue(texts: Texts): Catalogue {
  const catalogue: Catalogue = {};
  for (const [key, text] of Object.entries(texts)) {
    const [section = '', name = ''] = key.split('.');
    (catalogue[section] ??= {})[name] = compileMessage(text);
  }
  return catalogue;
}
