import type { MessageKey } from '../messages/keys';
import { sourceTexts } from './english';
import { placeholdersIn, type Placeholder } from './placeholders';
import type { Translator } from './translator';

const COUNTS = [2, 1, 5];

function valueOf({ name, kind, cases }: Placeholder, turn: number): unknown {
  switch (kind) {
    case 'tag':
      return (children: string[]) => children.join('') || `[${name}]`;
    case 'number':
      return COUNTS[turn % COUNTS.length];
    case 'choice':
      return cases[turn % cases.length];
    case 'text':
      return `[${name}]`;
  }
}

/** How a message reads with made-up values: once for each of a few counts and for each case, if that makes a difference. */
export function examplesOf(t: Translator, key: string): string[] {
  const placeholders = placeholdersIn(sourceTexts[key] ?? '');
  const turns = Math.max(COUNTS.length, ...placeholders.map(({ cases }) => cases.length));
  const examples = Array.from({ length: turns }, (_, turn) => {
    const values = Object.fromEntries(placeholders.map((each) => [each.name, valueOf(each, turn)]));
    return t.parts(key as MessageKey, values as never).join('');
  });
  // Examples that differ only in their numbers add nothing.
  const shapes = examples.map((example) => example.replace(/\p{N}+/gu, '#'));
  return examples.filter((_, index) => shapes.indexOf(shapes[index] ?? '') === index);
}
