import { image, type Image } from '@/domain/catalogue/scalars';
import { quote } from '../refuse';
import type { Cells, ShopifyRow } from './columns';

/** The gallery by position, then any variant pictures that it lacks. Addresses are kept and never fetched. */
export function readImages(
  rows: ShopifyRow[],
  cells: Cells,
  warnAt: (row: ShopifyRow, text: string) => void,
): Image[] {
  const gallery = rows
    .filter((row) => row.cells.image)
    .map((row) => ({ row, position: cells.wholeNumber(row, 'imagePosition') ?? Number.MAX_SAFE_INTEGER }))
    .sort((a, b) => a.position - b.position)
    .map(({ row }) => ({ row, address: row.cells.image, alt: row.cells.imageAlt ?? '' }));
  const ofVariants = rows.map((row) => ({ row, address: row.cells.variantImage, alt: '' }));

  const images = new Map<string, Image>();
  for (const { row, address, alt } of [...gallery, ...ofVariants]) {
    const src = address?.replace(/^\/\//, 'https://');
    if (!src || images.has(src)) continue;
    if (image.shape.src.safeParse(src).success) images.set(src, { src, alt });
    else warnAt(row, `has the image ${quote(src)}, which is not a web address and is left out`);
  }
  return [...images.values()];
}
