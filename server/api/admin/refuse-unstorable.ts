import { storableText } from '@/domain/shared/field-schemas';
import { fail, type Failure } from '@/domain/shared/result';

function findUnstorable(value: unknown): string[] | undefined {
  if (typeof value === 'string') return storableText.safeParse(value).success ? undefined : [];
  if (typeof value !== 'object' || value === null || Buffer.isBuffer(value)) return undefined;
  for (const [key, inner] of Object.entries(value)) {
    const path = findUnstorable(key) ?? findUnstorable(inner);
    if (path) return [key, ...path];
  }
  return undefined;
}

/** Refuses input that has text which PostgreSQL cannot store anywhere in it, so that no schema has to remember to. */
export function refuseUnstorable(input: unknown): Failure | undefined {
  const path = findUnstorable(input);
  return path && fail('invalid', 'Contains a character that is not text', path.join('.'));
}
