import type { ReactNode } from 'react';
import { ButtonLink } from '../ui/button';
import { EmptyState } from '../ui/empty-state';

export function EmptyBasket(): ReactNode {
  return (
    <EmptyState
      icon="basket"
      heading="Your basket is empty"
      action={<ButtonLink href="/products">Browse the shop</ButtonLink>}
    >
      Choose something and make it your own. You can change any detail here afterwards.
    </EmptyState>
  );
}
