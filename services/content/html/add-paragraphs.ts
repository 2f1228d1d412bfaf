const BLOCK =
  'p|div|h[1-6]|ul|ol|li|dl|dt|dd|table|thead|tbody|tfoot|tr|td|th|blockquote|pre|figure|figcaption|hr|address|section';
const STARTS_WITH_BLOCK = new RegExp(`^</?(?:${BLOCK})\\b`, 'i');
const FIRST_BLOCK = new RegExp(`</?(?:${BLOCK})\\b`, 'i');

/** A `<pre>` element stays whole, with its blank lines. */
function splitAtBlankLines(html: string): string[] {
  return html.split(/(<pre\b[^]*?<\/pre>)/i).flatMap((part, index) => {
    const isPre = index % 2 === 1;
    if (isPre) return part;
    return part
      .replace(/<!--[^]*?-->/g, '')
      .replace(/(<\/(?:h[1-6]|[uod]l|table|blockquote)>)/gi, '$1\n\n')
      .split(/\n\s*\n/);
  });
}

/** Wraps the text that comes before the chunk's first block element. */
function wrapInParagraph(chunk: string): string {
  const text = chunk.trim();
  if (!text || STARTS_WITH_BLOCK.test(text)) return text;
  const end = FIRST_BLOCK.exec(text)?.index ?? text.length;
  const paragraph = text
    .slice(0, end)
    .trim()
    .replace(/(?:<br\s*\/?>)?\n(?![^<]*>)/gi, '<br />');
  return `<p>${paragraph}</p>${text.slice(end)}`;
}

/** WordPress keeps paragraphs as blank lines among the HTML, and adds their tags only when it shows them. */
export function addParagraphs(html: string): string {
  return splitAtBlankLines(html).map(wrapInParagraph).filter(Boolean).join('\n');
}
