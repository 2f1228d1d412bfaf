import { SaxesParser } from 'saxes';
import { fail, ok, type Result } from '@/domain/shared/result';

export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlNode[];
}

const DEEPEST = 20;

/** The whole tree. The parser expands no entity but XML's own, and fetches nothing. */
export function parseXml(text: string): Result<XmlNode> {
  const root: XmlNode = { name: '', attributes: {}, text: '', children: [] };
  const open = [root];
  const parser = new SaxesParser();
  const addText = (piece: string): void => void ((open.at(-1) ?? root).text += piece);
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, text: '', children: [] };
    open.at(-1)?.children.push(node);
    if (open.push(node) > DEEPEST) parser.fail(`elements are nested more than ${DEEPEST} deep`);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    // Real exports carry stray control characters from pasted text, which XML forbids.
    parser.write(text.trimStart().replace(/[^\P{Cc}\n\t]/gu, '')).close();
    return ok(root);
  } catch (error) {
    const cause = (error as Error).message.replace(/^\d+:\d+: /, '');
    return fail(
      'invalid',
      `Line ${parser.line}, column ${parser.column}: This is not well-formed XML: ${cause}`,
    );
  }
}

export function childrenOf({ children }: XmlNode, name: string): XmlNode[] {
  return children.filter((child) => child.name === name);
}

export function textOf({ children }: XmlNode, name: string): string {
  return (
    children
      .find((child) => child.name === name)
      ?.text.trim()
      .normalize('NFC') ?? ''
  );
}
