import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';
import { limits } from '../shared/limits';
import { sourceTexts } from './english';
import { elementsIn, placeholderOf, placeholdersIn, spell, type Placeholder } from './placeholders';

const PLURAL_FORM = /^(zero|one|two|few|many|other|=\d+)$/;

/** By a part of the parser's name for the error. The first that matches applies. */
const SYNTAX_FAULTS: [RegExp, string][] = [
  [/CLOSING_BRACE/, 'A { is not closed with }'],
  [/EMPTY_ARGUMENT/, 'There is no name between { and }'],
  [/MALFORMED_ARGUMENT/, 'A placeholder must be one word between { and }'],
  [/MISSING_OTHER/, 'A plural or a select needs a last form called “other”'],
  [/DUPLICATE/, 'A plural or a select has the same form twice'],
  [/SELECT|PLURAL/, 'Write each form as its name and then its words, as in one {# item} other {# items}'],
  [/TAG/, 'A tag is not opened and closed, as in <link>these words</link>'],
  [/./, 'After the comma in a placeholder, write number, plural or select'],
];

function explainSyntax(error: unknown, text: string): string {
  const { message, location } = error as SyntaxError & { location?: { start: { offset: number } } };
  const [, fault] = SYNTAX_FAULTS.find(([pattern]) => pattern.test(message)) ?? [];
  const from = location?.start.offset ?? 0;
  const near = text.slice(from, from + 30).toWellFormed();
  return near ? `${fault}, at “${near}”.` : `${fault}, at the end.`;
}

function literalFault(literal: string, text: string): string | undefined {
  // In ICU, an apostrophe before a brace or a tag turns it into plain text, as in the French l'{option}.
  if (/[{}<]/.test(literal) && /'[{}<]/.test(text))
    return 'A straight apostrophe before a placeholder turns it into plain text. Use ’ there instead.';
  return /[{}]/.test(literal) ? 'A } has no { before it.' : undefined;
}

function useFault(element: MessageFormatElement, allowed: Placeholder[]): string | undefined {
  const used = placeholderOf(element);
  if (!used) return undefined;
  const given = allowed.find(
    ({ name, kind }) => name === used.name && (kind === 'tag') === (used.kind === 'tag'),
  );
  if (!given) {
    const offer = allowed.length > 0 ? `It has ${allowed.map(spell).join(', ')}.` : 'It has no placeholders.';
    return `This message has no ${spell(used)}. ${offer}`;
  }
  if (
    element.type === TYPE.date ||
    element.type === TYPE.time ||
    (used.kind === 'number' && given.kind !== 'number')
  )
    return `The shop formats ${spell(given)} itself, so write it with nothing after its name.`;
  if ((used.style && used.style !== given.style) || (element.type === TYPE.plural && element.offset))
    return `That style or offset cannot be used. Write {${given.name}, number}, or # in a plural.`;

  const oddForm =
    element.type === TYPE.plural && Object.keys(element.options).find((form) => !PLURAL_FORM.test(form));
  if (oddForm)
    return `“${oddForm}” is not a form of a plural. Use zero, one, two, few, many, other, or a number such as =0.`;
  const oddCase = given.kind === 'choice' && used.cases.find((each) => !given.cases.includes(each));
  if (oddCase)
    return `“${oddCase}” is not a case of ${spell(given)}. Keep these names as they are: ${given.cases.join(', ')}.`;
  return undefined;
}

export function isMessageKey(key: string): boolean {
  return Object.hasOwn(sourceTexts, key);
}

/** Why a text cannot be used for a message, or undefined if it can. A text that passes never fails when it is shown. */
export function wordingFault(key: string, text: string): string | undefined {
  if (!isMessageKey(key)) return `There is no message “${key.slice(0, 80)}”.`;
  if (text.length > limits.wordingLength)
    return `Use at most ${limits.wordingLength.toLocaleString('en')} characters.`;
  if (/(?![\n\t])[\p{Cc}\p{Cs}]/u.test(text)) return 'Use ordinary text.';

  let elements: MessageFormatElement[];
  try {
    elements = elementsIn(parse(text));
  } catch (error) {
    return explainSyntax(error, text);
  }
  const allowed = placeholdersIn(sourceTexts[key] ?? '');
  return elements
    .map((element) =>
      element.type === TYPE.literal ? literalFault(element.value, text) : useFault(element, allowed),
    )
    .find(Boolean);
}

/** What the built-in message shows and a valid text leaves out, such as `{total}`. That is allowed only on purpose. */
export function leftOut(key: string, text: string): string[] {
  const used = placeholdersIn(text);
  return placeholdersIn(sourceTexts[key] ?? '')
    .filter(({ name, isShown }) => isShown && !used.some((each) => each.name === name && each.isShown))
    .map(spell);
}
