import type { ReactNode } from 'react';
import type { SavedOrder } from '@/db/repositories/saved-orders/saved-orders';
import { allChanges, isBlocked, reviewBasket, type Review } from '@/domain/basket/review';
import { drawPicture } from '@/domain/products/picture';
import { formatMoney } from '@/domain/shared/money';
import { LinesCard } from '../orders/lines-card';
import { Badge } from '../ui/badge';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

function Attention({ review }: { review: Review }): ReactNode {
  if (isBlocked(review)) return <Badge tone="bad">Needs attention</Badge>;
  return allChanges(review).length > 0 && <Badge tone="warn">Changed since saved</Badge>;
}

export function SavedOrderCard({
  id,
  name,
  basket,
  note,
}: Pick<SavedOrder, 'id' | 'name' | 'basket'> & { note?: string }): ReactNode {
  const review = reviewBasket(basket);
  return (
    <LinesCard
      heading={name}
      url={`/saved-orders/${id}`}
      badge={<Attention review={review} />}
      summary={`${formatMoney(review.subtotal, basket.context)} today${note ? ` · ${note}` : ''}`}
      lines={review.lines.map(({ line, product, today }) => ({
        name: product.name,
        quantity: line.quantity,
        picture: drawPicture(product, today.selections, basket.context),
      }))}
      reorderLabel="Review and order"
    />
  );
}

function describeSharing({ shareToken, organisationId }: SavedOrder): string | undefined {
  const ways = [organisationId && 'with colleagues', shareToken && 'by link'].filter(Boolean);
  return ways.length > 0 ? `Shared ${ways.join(' and ')}` : undefined;
}

export function SavedOrderList({ savedOrders }: { savedOrders: SavedOrder[] }): ReactNode {
  if (savedOrders.length === 0) {
    return (
      <EmptyState
        heading="Nothing saved yet"
        action={<ButtonLink href="/basket">Go to your basket</ButtonLink>}
      >
        Save a basket under a name, and you can order it again, or share it, whenever you like.
      </EmptyState>
    );
  }
  return (
    <ul className="space-y-4">
      {savedOrders.map((saved) => (
        <SavedOrderCard key={saved.id} {...saved} note={describeSharing(saved)} />
      ))}
    </ul>
  );
}
