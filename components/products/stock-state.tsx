import type { ReactNode } from 'react';
import type { Product, Variant } from '@/domain/products/product';
import { LOW_STOCK, sellable } from '@/domain/products/variants';

function describeStock(left: number, madeToOrder: boolean): [text: string, colour: string] {
  if (left === 0) return ['Out of stock', 'text-bad'];
  if (left <= LOW_STOCK) return [`Only ${left} left`, 'text-warn'];
  return [madeToOrder ? 'Made to order' : 'In stock', 'text-good'];
}

export function StockState({ product, variant }: { product: Product; variant?: Variant }): ReactNode {
  const sku = variant?.sku ?? product.sku;
  const [text, colour] = variant
    ? describeStock(sellable(variant), variant.stock === undefined || variant.backorder)
    : [];
  return (
    <p className="flex flex-wrap items-center gap-x-4 text-sm">
      <span aria-live="polite" className={`flex items-center gap-1.5 font-medium empty:hidden ${colour}`}>
        {text && <span className="size-2 rounded-full bg-current" />}
        {text}
      </span>
      {sku && <span className="text-muted">SKU {sku}</span>}
    </p>
  );
}
