import type { ReactNode } from 'react';
import type { Quote } from '@/db/repositories/orders/quote';
import { describe } from '@/domain/options/customisation';
import type { Context } from '@/domain/options/kind';
import { drawPicture } from '@/domain/options/picture';
import { ChangeList } from '../basket/change-list';
import { TotalsList } from '../basket/totals-list';
import { LineSummary } from '../orders/line-summary';
import { ButtonLink } from '../ui/button';

/** What is about to be ordered. It sends back what it showed, so that nothing else can be ordered in its place. */
export function OrderSummary({
  quote: { review, totals, method, fingerprint },
  context,
}: {
  quote: Quote;
  context: Context;
}): ReactNode {
  return (
    <div>
      <div className="flex items-center justify-between">
        <h2 className="text-2xl">Your order</h2>
        <ButtonLink look="quiet" href="/basket">
          Edit basket
        </ButtonLink>
      </div>
      <ul className="mb-5 divide-y border-b">
        {review.lines.map(({ line, product, today, changes }) => (
          <LineSummary
            key={line.id}
            format={context}
            line={{
              name: product.name,
              quantity: line.quantity,
              unitPrice: today.unitPrice,
              description: describe(product.options, today.customisations),
              picture: drawPicture(product, today.selections, context),
            }}
          >
            <ChangeList changes={changes} />
          </LineSummary>
        ))}
      </ul>
      <TotalsList totals={totals} deliveryName={method.name} format={context} />
      <input type="hidden" name="shippingMethod" value={method.key} />
      <input type="hidden" name="expectedTotal" value={totals.total} />
      <input type="hidden" name="expectedContents" value={fingerprint} />
    </div>
  );
}
