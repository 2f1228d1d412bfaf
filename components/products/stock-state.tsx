import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Product, Variant } from '@/domain/products/product';
import { LOW_STOCK, sellable } from '@/domain/products/variants';
import { message, type Phrase } from '@/domain/shared/phrase';

function describeStock(left: number, madeToOrder: boolean): [text: Phrase, colour: string] {
  if (left === 0) return [message('product.outOfStock'), 'text-bad'];
  if (left <= LOW_STOCK) return [message('product.fewLeft', { count: left }), 'text-warn'];
  return [message(madeToOrder ? 'product.madeToOrder' : 'product.inStock'), 'text-good'];
}

export function StockState({ product, variant }: { product: Product; variant?: Variant }): ReactNode {
  const t = useTranslator();
  const sku = variant?.sku ?? product.sku;
  const [text, colour] = variant
    ? describeStock(sellable(variant), variant.stock === undefined || variant.backorder)
    : [];
  return (
    <p className="flex flex-wrap items-center gap-x-4 text-sm">
      <span aria-live="polite" className={`flex items-center gap-1.5 font-medium empty:hidden ${colour}`}>
        {text && <span className="size-2 rounded-full bg-current" />}
        {t.say(text)}
      </span>
      {sku && <span className="text-muted">{t('product.sku', { sku })}</span>}
    </p>
  );
}
