const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** Turns sanitised HTML into plain text, with a line for each block. Sanitised HTML has only the five entities above. */
export function plainText(html: string): string {
  return html
    .replace(/<\/(p|div|h\d|li|tr|blockquote|pre|dt|dd|caption)>|<br\b[^<>]*>/g, '\n')
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|nbsp);/g, (_entity, name: string) => ENTITIES[name] ?? '')
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
}
