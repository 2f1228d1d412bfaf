import { useMemo, type ReactNode } from 'react';
import type { Context } from '@/domain/customisations/kind';
import { checkPrices, listWarnings } from '@/domain/pricing/price-warnings';
import { describeSale } from '@/domain/pricing/prior-price';
import type { Product } from '@/domain/products/product';
import { Notice } from '../../ui/notice';

/** What shoppers will see of the draft's sale, and any way in which it comes to zero or less. */
export function PriceNotices({ product, context }: { product: Product; context: Context }): ReactNode {
  const sale = useMemo(() => describeSale(product, context), [product, context]);
  const warnings = useMemo(() => listWarnings(checkPrices(product, context)), [product, context]);
  return (
    <div aria-live="polite" className="space-y-2 not-empty:mt-3">
      {sale && <p className="text-sm text-muted">{sale}</p>}
      {warnings.map((warning) => (
        <Notice key={warning} tone="info">
          {warning}
        </Notice>
      ))}
    </div>
  );
}
