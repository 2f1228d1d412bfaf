import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { sellable } from '@/domain/products/variants';
import type { OptionForm } from '../customisations/use-option-form';
import { Button } from '../ui/button';
import { Notice } from '../ui/notice';

interface BuyBarProps {
  form: OptionForm;
  price: string;
  picture?: ReactNode;
  pending: boolean;
  refusal?: string;
}

/** Stays at the foot of the screen, so the picture, price and button are in reach however long the form. */
export function BuyBar({ form, price, picture, pending, refusal }: BuyBarProps): ReactNode {
  const t = useTranslator();
  const { variant } = form.configuration;
  const soldOut = variant !== undefined && sellable(variant) === 0;
  return (
    <div
      className="inset-x-0 bottom-0 z-30 border-t bg-paper py-2.5 max-lg:fixed max-lg:px-4 max-lg:shadow-[0_-6px_20px_rgb(43_37_32/0.08)] lg:sticky lg:-mx-1 lg:px-1 lg:py-4"
      data-buy-bar
    >
      {refusal && (
        <Notice tone="bad" role="alert" className="mb-3">
          {refusal}
        </Notice>
      )}
      <div className="flex items-center gap-3">
        {picture && (
          <>
            <button
              type="button"
              popoverTarget="enlarged"
              aria-label={t('product.enlargeDesign')}
              className="w-18 shrink-0 overflow-hidden rounded-lg lg:hidden"
            >
              <span aria-hidden>{picture}</span>
            </button>
            <div
              id="enlarged"
              popover="auto"
              className="m-auto w-[min(100vw,70vh)] shadow-2xl backdrop:bg-ink/50"
            >
              {picture}
              <Button type="button" look="quiet" popoverTarget="enlarged" className="w-full">
                {t('ui.close')}
              </Button>
            </div>
          </>
        )}
        <output
          aria-label={t('product.price')}
          className="flex-1 font-serif text-xl leading-tight lg:text-2xl"
        >
          {price}
        </output>
        <Button
          busy={pending || form.uploading}
          {...(soldOut && { 'aria-disabled': true })}
          className="min-h-12 leading-tight max-sm:px-4 lg:px-12"
        >
          {t(soldOut ? 'product.outOfStock' : 'product.addToBasket')}
        </Button>
      </div>
    </div>
  );
}
