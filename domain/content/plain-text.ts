const ENTITIES: Record<string, string> = { amp: '&', lt: '<', gt: '>', quot: '"', nbsp: ' ' };

/** The words of a sanitised body, a line for each block. Sanitising leaves only these five entities. */
export function plainText(html: string): string {
  return html
    .replace(/<\/(p|div|h\d|li|tr|blockquote|pre|dt|dd|caption)>|<br\b[^<>]*>/g, '\n')
    .replace(/<\/t[dh]>/g, ' ')
    .replace(/<[^<>]*>/g, '')
    .replace(/&(amp|lt|gt|quot|nbsp);/g, (_entity, name: string) => ENTITIES[name] ?? '')
    .replace(/\s+/g, (space) => (space.includes('\n') ? '\n' : ' '))
    .trim();
}
