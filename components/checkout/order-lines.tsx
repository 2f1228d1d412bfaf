import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Review } from '@/domain/basket/review';
import { describe } from '@/domain/customisations/customisation';
import type { Context } from '@/domain/customisations/kind';
import { isMadeToOrder, MADE_TO_ORDER_NOTICE } from '@/domain/products/made-to-order';
import { drawPicture } from '@/domain/products/picture';
import { ChangeList } from '../basket/change-list';
import { LineNotes } from '../orders/line-notes';
import { LineSummary } from '../orders/line-summary';
import { ButtonLink } from '../ui/button';

/** What is about to be ordered. */
export function OrderLines({ review, context }: { review: Review; context: Context }): ReactNode {
  const t = useTranslator();
  return (
    <div>
      <div className="flex items-center justify-between">
        <h2 className="text-2xl">{t('checkout.yourOrder')}</h2>
        <ButtonLink look="quiet" href="/basket">
          {t('checkout.editBasket')}
        </ButtonLink>
      </div>
      <ul className="divide-y border-b">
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
            {isMadeToOrder(product, today.selections) && <LineNotes notes={[MADE_TO_ORDER_NOTICE]} />}
            <ChangeList changes={changes} />
          </LineSummary>
        ))}
      </ul>
    </div>
  );
}
