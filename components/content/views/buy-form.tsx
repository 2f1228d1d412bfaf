import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { isClosed } from '@/domain/content/item';
import { usualPriceInList } from '@/domain/pricing/sale';
import type { Product } from '@/domain/products/product';
import { LOW_STOCK, sellable } from '@/domain/products/variants';
import { ActionForm, FormMessages, FormText, Submit } from '../../ui/action-form';
import { Notice } from '../../ui/notice';
import type { ViewProps } from './view-props';

/** The "Add to basket" form for content that is not a product. It asks for a quantity, except for a file. */
export function BuyForm({
  item,
  product,
  shop,
  addToBasket,
  unit,
}: ViewProps & { product: Product; unit?: string }): ReactNode {
  const t = useTranslator();
  const left = Math.max(0, ...product.variants.map(sellable));
  const { deliversFile } = item.info;
  if (isClosed(item)) return <Notice tone="info">{t('content.bookingClosed')}</Notice>;
  if (left === 0) return <Notice tone="info">{t('content.soldOut')}</Notice>;
  return (
    <ActionForm
      action={addToBasket}
      values={{ product: product.path, quantity: deliversFile ? 1 : undefined }}
      className="space-y-3 border-edge/40 not-first:border-t not-first:pt-5"
    >
      <div className="flex flex-wrap items-end gap-4">
        <p className="me-auto">
          <span className="block font-serif text-2xl">
            {product.price > 0
              ? t.money(usualPriceInList(product), (product.priceList ?? shop).currency)
              : t('content.free')}
          </span>
          {left <= LOW_STOCK && (
            <span className="text-sm font-medium text-warn">{t('product.fewLeft', { count: left })}</span>
          )}
          {deliversFile && <span className="text-sm text-muted">{t('downloads.afterPaying')}</span>}
        </p>
        {!deliversFile && (
          <FormText
            label={unit ?? t('product.quantity')}
            name="quantity"
            type="number"
            min={1}
            defaultValue={1}
            className="w-24"
          />
        )}
        <Submit>{t('product.addToBasket')}</Submit>
      </div>
      <FormMessages />
    </ActionForm>
  );
}
