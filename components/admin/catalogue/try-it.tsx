import type { ReactNode } from 'react';
import type { Context } from '@/domain/customisations/kind';
import { drawPicture, hasLivePicture } from '@/domain/products/picture';
import type { Product } from '@/domain/products/product';
import { formatMoney } from '@/domain/shared/money';
import { OptionSections } from '../../customisations/option-sections';
import { useOptionForm } from '../../customisations/use-option-form';
import { LivePicture } from '../../products/live-picture';
import { PriceBreakdown } from '../../products/price-breakdown';
import { StockState } from '../../products/stock-state';

/** The shopper's own inputs, rules and picture, on the unsaved draft. */
export function TryIt({ product, context }: { product: Product; context: Context }): ReactNode {
  const form = useOptionForm({ product, context });
  const { selections, issues, unitPrice, variant } = form.configuration;
  return (
    <form onSubmit={(event) => event.preventDefault()} className="space-y-3">
      {hasLivePicture(product) && (
        <LivePicture
          layers={drawPicture(product, selections, form.context)}
          label="The live picture"
          className="mx-auto max-w-64 rounded-xl"
        />
      )}
      <output aria-label="Price" className="block font-serif text-2xl">
        {Object.keys(issues).length > 0 && 'So far '}
        {formatMoney(unitPrice, context)}
      </output>
      <StockState product={product} variant={variant} />
      <div>
        <OptionSections form={form} />
        <PriceBreakdown form={form} />
      </div>
    </form>
  );
}
