import { fail, ok, type Result } from '@/domain/result';
import type { Draft } from '../draft';
import { positionIn } from '../text/position-in';
import { findJsonFault } from './find-json-fault';

// A leading comment counts, so that it is reported as a fault of JSON and not as an unknown format.
const JSON_START = /^\s*(?:\{|\[\s*[{\]]|\/[/*][^{]*\{\s*")/;

/** Reads catalogue JSON, or gives nothing if the text is not JSON. */
export function readJson(text: string): Result<Draft> | undefined {
  if (!JSON_START.test(text)) return undefined;
  const fault = findJsonFault(text);
  if (fault) return fail('invalid', `${positionIn(text, fault.offset)}: ${fault.message}`);
  const data: unknown = JSON.parse(text);
  if (Array.isArray(data)) return fail('invalid', 'The file is a bare list. Write it as {"products": […]}');
  return ok({ data, warnings: [] });
}
