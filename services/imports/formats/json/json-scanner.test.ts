import fc from 'fast-check';
import { expect, it } from 'vitest';
import { findJsonFault } from './json-scanner';

function parses(text: string): boolean {
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

it.each([
  ['{"a": 1,}', 7, 'JSON allows no comma before }'],
  ['{"a": 1 "b": 2}', 8, 'Expected a comma or }, but found "'],
  ['{“a”: 1}', 1, 'Expected a field name in straight double quotes, but found “'],
  ['{"a": [', 7, 'Expected a value, but the file ends here'],
  ['{"a": 1, "a": 2}', 9, 'The field "a" is given twice'],
  ['{} // end', 3, 'JSON allows no comments'],
  ['['.repeat(70), 65, 'This is nested too deeply to be a catalogue'],
])('finds the fault in %s', (text, offset, message) => {
  expect(findJsonFault(text)).toEqual({ offset, message });
});

it('agrees with JSON.parse on sound and damaged documents', () => {
  const damage = fc.constantFrom('', ',', '"', '\\', '}', ']', '0', '.', '\n', '\u00a0');
  fc.assert(
    fc.property(fc.json({ maxDepth: 3 }), fc.nat(), damage, (json, position, insert) => {
      expect(findJsonFault(json)).toBeUndefined();
      const at = position % json.length;
      const damaged = json.slice(0, at) + insert + json.slice(at + 1);
      const fault = findJsonFault(damaged);
      expect(!fault || fault.message.endsWith('twice')).toBe(parses(damaged));
    }),
    { seed: 1, numRuns: 500 },
  );
});
