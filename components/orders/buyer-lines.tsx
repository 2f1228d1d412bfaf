import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { buyerLines, buyerOf } from '@/domain/orders/buyer';
import type { Order } from '@/domain/orders/order';
import { joined } from '@/domain/shared/phrase';

export function BuyerLines({ order }: { order: Order }): ReactNode {
  const t = useTranslator();
  const lines = buyerLines(buyerOf(order), { locale: t.locale, taxName: order.taxName });
  return <p className="whitespace-pre-line">{t.say(joined(lines, '\n'))}</p>;
}
