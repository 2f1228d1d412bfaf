import { buffer } from 'node:stream/consumers';
import { Splitter, type SplitterChunk } from '@zone-eu/mailsplit';
import { decode, findCharset } from './charsets';
import { repairHeaders } from './repair-headers';

type MimeNode = Extract<SplitterChunk, { type: 'node' }>;

export interface Part {
  node: MimeNode;
  children: Part[];
  /** Only for a part that is the message's own text, and no attachment. */
  text?: string;
}

const TEXT_TYPES = ['text/plain', 'text/html', 'message/delivery-status'];

/** The same test as the parser's, which takes every other part for an attachment. */
function isText({ contentType, disposition }: MimeNode): boolean {
  return TEXT_TYPES.includes(contentType || 'text/plain') && (!disposition || disposition === 'inline');
}

async function readText(node: MimeNode, body: Buffer[]): Promise<{ text: string; charset: string }> {
  const bytes = await buffer(node.getDecoder().end(Buffer.concat(body)));
  const inMarkup =
    node.contentType === 'text/html' &&
    /<meta[^>]+charset\s*=\s*["']?([\w-]+)/i.exec(bytes.toString('latin1', 0, 2048))?.[1];
  const charset = findCharset(bytes, [node.charset, inMarkup]);
  return { text: decode(bytes, charset), charset };
}

/**
 * The parser joins a message's texts and trusts its charsets, so the tree of parts is read here. `repaired` is the same message
 * with headers that the parser will decode properly.
 */
export async function splitMail(raw: Buffer): Promise<{ root?: Part; repaired: Buffer }> {
  const chunks: SplitterChunk[] = [];
  const parts = new Map<MimeNode | false, Part & { body: Buffer[] }>();
  for await (const chunk of new Splitter().end(raw) as AsyncIterable<SplitterChunk>) {
    chunks.push(chunk);
    if (chunk.type === 'body') parts.get(chunk.node)?.body.push(chunk.value);
    if (chunk.type !== 'node') continue;
    const part = { node: chunk, children: [], body: [] };
    parts.get(chunk.parentNode)?.children.push(part);
    parts.set(chunk, part);
  }

  const all = [...parts.values()];
  // A header is too short to tell its charset by, but is likely to share the text's.
  const charsets = new Set<string | false>();
  for (const part of all.filter(({ node }) => isText(node))) {
    const { text, charset } = await readText(part.node, part.body);
    part.text = text;
    charsets.add(charset).add(part.node.charset);
  }
  const repaired = chunks.map((chunk) =>
    chunk.type === 'node' ? repairHeaders(chunk.getHeaders(), [...charsets]) : chunk.value,
  );
  return { root: all[0], repaired: Buffer.concat(repaired) };
}
