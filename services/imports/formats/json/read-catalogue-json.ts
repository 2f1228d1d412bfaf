import { fail, ok } from '@/domain/shared/result';
import type { Steps } from '../../steps';
import { positionIn } from '../../text/position-in';
import type { Reader, Reading } from '../draft';
import { JsonFault, JsonScanner } from './json-scanner';

// A leading comment counts, so that it is reported as a fault of JSON and not as an unknown format.
const JSON_START = /^\s*(?:\{|\[\s*[{\]]|\/[/*][^{]*\{\s*")/;

/** Consumes the rest of a list, and passes on the text of each item. */
function* eachItem(scanner: JsonScanner, depth: number, onItem?: (json: string) => void): Steps<void> {
  for (const _item of scanner.items(']')) {
    scanner.cut();
    scanner.value(depth);
    const json = scanner.cut();
    onItem?.(json);
    yield;
  }
}

/** Hands on the products, and returns the document without them. */
function* readDocument(scanner: JsonScanner, { addProduct }: Reading): Steps<unknown> {
  let kept = '';
  if (scanner.take('[')) {
    kept = scanner.cut();
    yield* eachItem(scanner, 1);
  } else if (scanner.take('{')) {
    for (const name of scanner.fields()) {
      if (JSON.parse(`"${name}"`) === 'products' && scanner.take('[')) {
        kept += scanner.cut();
        yield* eachItem(scanner, 2, (json) => addProduct(JSON.parse(json)));
      } else scanner.value(1);
    }
  } else scanner.value(0);
  scanner.end();
  return JSON.parse(kept + scanner.cut());
}

export const readCatalogueJson: Reader = function* (text, reading) {
  if (!JSON_START.test(text.start)) return undefined;
  try {
    const data = yield* readDocument(new JsonScanner(text.pieces()), reading);
    return Array.isArray(data)
      ? fail('invalid', 'The file is a bare list. Write it as {"products": […]}')
      : ok({ data, warnings: [] });
  } catch (error) {
    if (!(error instanceof JsonFault)) throw error;
    return fail('invalid', `${positionIn(text.pieces(), error.offset)}: ${error.message}`);
  }
};
