/** Identifies content in the maps of an import, before it has an id. */
export function contentKey(type: string, path: string): string {
  return `${type} ${path}`;
}

export function isProductKey(key: string): boolean {
  return key.startsWith(contentKey('product', ''));
}
