import { parse, TYPE, type MessageFormatElement } from '@formatjs/icu-messageformat-parser';

export interface Placeholder {
  name: string;
  kind: 'text' | 'number' | 'choice' | 'tag';
  /** False for one that only chooses between forms of the message. */
  isShown: boolean;
  /** For a choice: the cases that it has words for. */
  cases: string[];
  /** For a number: its skeleton, such as `::.0`, in a form that can be compared. */
  style?: string;
}

/** Every element of a message, including those inside its tags and its forms. */
export function elementsIn(elements: MessageFormatElement[]): MessageFormatElement[] {
  return elements.flatMap((element) => {
    if ('children' in element) return [element, ...elementsIn(element.children)];
    const forms = 'options' in element ? Object.values(element.options) : [];
    return [element, ...forms.flatMap(({ value }) => elementsIn(value))];
  });
}

/** How one element uses a placeholder, if it does. */
export function placeholderOf(element: MessageFormatElement): Placeholder | undefined {
  if (element.type === TYPE.literal || element.type === TYPE.pound) return undefined;
  const used = { name: element.value, isShown: true, cases: [] };
  switch (element.type) {
    case TYPE.tag:
      return { ...used, kind: 'tag' };
    case TYPE.number:
      return { ...used, kind: 'number', ...(element.style && { style: JSON.stringify(element.style) }) };
    case TYPE.plural:
      return {
        ...used,
        kind: 'number',
        isShown: elementsIn([element]).some(({ type }) => type === TYPE.pound),
      };
    case TYPE.select:
      return { ...used, kind: 'choice', isShown: false, cases: Object.keys(element.options) };
    default:
      return { ...used, kind: 'text' };
  }
}

/** The placeholders and tags of a valid message, each once. */
export function placeholdersIn(text: string): Placeholder[] {
  const found = new Map<string, Placeholder>();
  for (const use of elementsIn(parse(text)).flatMap((element) => placeholderOf(element) ?? [])) {
    const earlier = found.get(use.name) ?? use;
    found.set(use.name, {
      ...earlier,
      kind: use.kind === 'text' ? earlier.kind : use.kind,
      isShown: earlier.isShown || use.isShown,
      cases: [...new Set([...earlier.cases, ...use.cases])],
    });
  }
  return [...found.values()];
}

/** A placeholder as it is written: `{total}` or `<link>…</link>`. */
export function spell({ name, kind }: Pick<Placeholder, 'name' | 'kind'>): string {
  return kind === 'tag' ? `<${name}>…</${name}>` : `{${name}}`;
}
