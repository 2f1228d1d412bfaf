const BLOCK =
  'p|div|h[1-6]|ul|ol|li|dl|dt|dd|table|thead|tbody|tfoot|tr|td|th|blockquote|pre|figure|figcaption|hr|address|section';
const STARTS_WITH_BLOCK = new RegExp(`^</?(?:${BLOCK})\\b`, 'i');
const FIRST_BLOCK = new RegExp(`</?(?:${BLOCK})\\b`, 'i');

/** WordPress keeps paragraphs as blank lines among the HTML, and adds their tags only when it shows them. */
export function addParagraphs(html: string): string {
  return html
    .split(/(<pre\b[^]*?<\/pre>)/i)
    .flatMap((part, index) =>
      index % 2 === 1
        ? part
        : part
            .replace(/<!--[^]*?-->/g, '')
            .replace(/(<\/(?:h[1-6]|[uod]l|table|blockquote)>)/gi, '$1\n\n')
            .split(/\n\s*\n/),
    )
    .map((chunk) => {
      const text = chunk.trim();
      if (!text || STARTS_WITH_BLOCK.test(text)) return text;
      const end = FIRST_BLOCK.exec(text)?.index ?? text.length;
      return `<p>${text
        .slice(0, end)
        .trim()
        .replace(/(?:<br\s*\/?>)?\n(?![^<]*>)/gi, '<br />')}</p>${text.slice(end)}`;
    })
    .filter(Boolean)
    .join('\n');
}
