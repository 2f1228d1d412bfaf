import type { Review } from '../basket/review';
import { formatMoney, type MoneyFormat } from '../money';
import { describe } from '../options/customisation';
import { addressLines } from '../orders/address';
import { orderUrl, type Order } from '../orders/order';
import type { Mail } from './mail';

export function confirmationMail(
  order: Pick<Order, 'number' | 'token' | 'email' | 'address' | 'total'>,
  { lines }: Review,
  shop: MoneyFormat & { bankDetails: string },
): Mail {
  const payment = `Please send ${formatMoney(order.total, shop)} with the reference ${order.number}.`;
  return {
    to: order.email,
    subject: `Your order ${order.number}`,
    blocks: [
      'Thank you for your order. We start work when your payment arrives.',
      {
        heading: 'Pay by bank transfer',
        lines: [payment, shop.bankDetails || 'We will send you our bank details.'],
      },
      ...lines.map(({ line, product, today, total }) => ({
        heading: `${line.quantity} × ${product.name}: ${formatMoney(total, shop)}`,
        lines: describe(product.options, today.customisations).map(
          ({ label, value }) => `${label}: ${value}`,
        ),
      })),
      { heading: 'Delivering to', lines: addressLines(order.address, shop.locale) },
    ],
    action: { label: 'See your order', path: orderUrl(order) },
  };
}
