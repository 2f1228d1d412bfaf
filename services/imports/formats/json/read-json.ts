import { fail, ok, type Result } from '@/domain/shared/result';
import { positionIn } from '../../text/position-in';
import { findJsonFault } from './json-scanner';

/** Parses JSON, or says where it goes wrong. */
export function readJsonText(text: string): Result<unknown> {
  const fault = findJsonFault(text);
  return fault
    ? fail('invalid', `${positionIn([text], fault.offset)}: ${fault.message}`)
    : ok(JSON.parse(text));
}
