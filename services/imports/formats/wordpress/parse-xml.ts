import { SaxesParser } from 'saxes';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Steps } from '../../steps';

export interface XmlNode {
  name: string;
  attributes: Record<string, string>;
  text: string;
  children: XmlNode[];
}

const MAX_DEPTH = 20;

/** Parses a whole document. The parser expands only XML's built-in entities, and fetches nothing. */
export function* parseXml(pieces: Iterable<string>): Steps<Result<XmlNode>> {
  const root: XmlNode = { name: '', attributes: {}, text: '', children: [] };
  const open = [root];
  const parser = new SaxesParser();
  const addText = (piece: string): void => {
    const current = open.at(-1) ?? root;
    current.text += piece;
  };
  parser.on('opentag', ({ name, attributes }) => {
    const node = { name, attributes, text: '', children: [] };
    open.at(-1)?.children.push(node);
    open.push(node);
    if (open.length > MAX_DEPTH) parser.fail(`elements are nested more than ${MAX_DEPTH} deep`);
  });
  parser.on('closetag', () => open.pop());
  parser.on('text', addText);
  parser.on('cdata', addText);
  try {
    let hasStarted = false;
    for (const piece of pieces) {
      const text: string = hasStarted ? piece : piece.trimStart();
      hasStarted ||= text !== '';
      // Real exports carry stray control characters from pasted text, which XML forbids.
      parser.write(text.replace(/[^\P{Cc}\n\t]/gu, ''));
      yield;
    }
    parser.close();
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
