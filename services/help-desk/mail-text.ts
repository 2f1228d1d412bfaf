import { compile } from 'html-to-text';
import type { Part } from './mime-parts';
import { decodeEncodedWords } from './repair-headers';

const htmlToWords = compile({
  wordwrap: false,
  // Gateways and careless mail programs put words outside the body element.
  baseElements: { selectors: [] },
  limits: { maxDepth: 200, maxInputLength: 2 * 1024 * 1024 },
  formatters: {
    cell: (element, walk, builder) => {
      walk(element.children, builder);
      builder.addInline(' | ');
    },
  },
  selectors: [
    ...['img', 'title'].map((selector) => ({ selector, format: 'skip' })),
    // Capitals matter in words that are to be engraved.
    ...['h1', 'h2', 'h3', 'h4', 'h5', 'h6'].map((selector) => ({ selector, options: { uppercase: false } })),
    { selector: 'a', options: { hideLinkHrefIfSameAsText: true } },
    { selector: 'tr', format: 'block', options: { leadingLineBreaks: 1, trailingLineBreaks: 1 } },
    ...['td', 'th'].map((selector) => ({ selector, format: 'cell' })),
  ],
});

/** In `format=flowed` (RFC 3676), a line that ends with a space goes on in the next, if both are quoted as deeply. */
function unflow(text: string, deletesSpace: boolean): string {
  const paragraphs: { quotes: string; words: string }[] = [];
  let continues = false;
  for (const line of text.split(/\r?\n/)) {
    const quotes = /^>*/.exec(line)?.[0] ?? '';
    const content = line.slice(quotes.length).replace(/^ /, '');
    const flows = content.endsWith(' ') && content !== '-- ';
    const words = flows && deletesSpace ? content.slice(0, -1) : content;
    const last = paragraphs.at(-1);
    if (continues && last?.quotes === quotes) last.words += words;
    else paragraphs.push({ quotes, words });
    continues = flows;
  }
  return paragraphs.map(({ quotes, words }) => (quotes ? `${quotes} ${words}` : words)).join('\n');
}

function wordsIn(text: string): Set<string> {
  return new Set(text.toLowerCase().match(/[\p{L}\p{N}]+/gu));
}

/** Two versions of a text differ in their links and markup, but share at least half of the shorter one's words. */
function saySameThing(first: string, second: string): boolean {
  const [a, b] = [wordsIn(first), wordsIn(second)];
  return [...a].filter((word) => b.has(word)).length * 2 >= Math.min(a.size, b.size);
}

/**
 * The plain version, unless it is missing or is only a footer to the HTML. If it says something else, such as "Please
 * view this as HTML", the other version is kept too.
 */
function bestAlternative(versions: Part[]): string {
  const texts = versions.map((version) => ({ type: version.node.contentType, text: textOf(version) }));
  const [longest = ''] = texts.map(({ text }) => text).toSorted((a, b) => b.length - a.length);
  const plain = texts.flatMap(({ type, text }) => (type === 'text/plain' && text) || []).join('\n\n');
  if (plain.length * 3 <= longest.length) return longest;
  const rich = texts.findLast(({ type, text }) => type !== 'text/plain' && text)?.text ?? '';
  return saySameThing(plain, rich) ? plain : `${plain}\n\n${rich}`;
}

/** Says whose words follow, in a message that is forwarded inside this one. */
function headingOf({ node: { headers, parentNode } }: Part): string {
  if (!headers || !parentNode || parentNode.contentType !== 'message/rfc822') return '';
  const lines = ['From', 'Subject', 'Date', 'To', 'Cc'].flatMap((name) => headers.get(name)[0] ?? []);
  return lines.map((line) => decodeEncodedWords(line.replace(/\s+/g, ' '))).join('\n');
}

function ownText({ node, text, children }: Part): string {
  if (node.contentType === 'multipart/alternative') return bestAlternative(children);
  if (text === undefined) return children.map(textOf).filter(Boolean).join('\n\n');
  if (node.contentType === 'text/html') return htmlToWords(text).replace(/ ?\|$/gm, '');
  return node.flowed ? unflow(text, node.delSp) : text;
}

/** The words of every part, in order. Of parts that are versions of the same words, only one is read. */
export function textOf(part: Part): string {
  return `${headingOf(part)}\n\n${ownText(part)}`.trim();
}
