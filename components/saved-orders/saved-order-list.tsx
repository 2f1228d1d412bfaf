import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { SavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { allChanges, isBlocked, reviewBasket, type Review } from '@/domain/basket/review';
import { drawPicture } from '@/domain/products/picture';
import { message, money, type Phrase } from '@/domain/shared/phrase';
import { LinesCard } from '../orders/lines-card';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

function Attention({ review }: { review: Review }): ReactNode {
  const t = useTranslator();
  if (isBlocked(review)) return <Badge tone="bad">{t('savedOrders.needsAttention')}</Badge>;
  return allChanges(review).length > 0 && <Badge tone="warn">{t('savedOrders.changed')}</Badge>;
}

export function SavedOrderCard({
  id,
  name,
  basket,
  note,
}: Pick<SavedOrder, 'id' | 'name' | 'basket'> & { note?: string }): ReactNode {
  const t = useTranslator();
  const review = reviewBasket(basket);
  return (
    <LinesCard
      heading={name}
      url={`/saved-orders/${id}`}
      badge={<Attention review={review} />}
      summary={[t('savedOrders.priceToday', { price: money(review.subtotal, basket.context.currency) }), note]
        .filter(Boolean)
        .join(' · ')}
      lines={review.lines.map(({ line, product, today }) => ({
        name: product.name,
        quantity: line.quantity,
        picture: drawPicture(product, today.selections, basket.context),
      }))}
      reorderLabel={t('savedOrders.reviewAndOrder')}
    />
  );
}

function describeSharing({ shareToken, organisationId }: SavedOrder): Phrase | undefined {
  if (shareToken) return message(organisationId ? 'savedOrders.sharedBothWays' : 'savedOrders.sharedByLink');
  return organisationId ? message('savedOrders.sharedWithColleagues') : undefined;
}

export function SavedOrderList({ savedOrders }: { savedOrders: SavedOrder[] }): ReactNode {
  const t = useTranslator();
  if (savedOrders.length === 0) {
    return (
      <EmptyState
        heading={t('savedOrders.nothingSaved')}
        action={<ButtonLink href="/basket">{t('savedOrders.goToBasket')}</ButtonLink>}
      >
        {t('savedOrders.nothingSavedAdvice')}
      </EmptyState>
    );
  }
  return (
    <ul className="space-y-4">
      {savedOrders.map((saved) => (
        <SavedOrderCard key={saved.id} {...saved} note={t.say(describeSharing(saved))} />
      ))}
    </ul>
  );
}
