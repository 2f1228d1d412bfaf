import type { ReactNode } from 'react';
import { invoiceNames, rowsTotal } from '@/domain/orders/invoices';
import { orderUrl, type Order } from '@/domain/orders/order';
import { formatMoney } from '@/domain/shared/money';
import { PlainLink } from '../ui/link';

export function InvoiceLinks({ order, token }: { order: Order; token?: string }): ReactNode {
  const urlOf = (subpage: string): string => orderUrl({ number: order.number, token }, subpage);
  const papers = order.invoices.map(({ kind, number, rows }) => ({
    name: `${invoiceNames[kind]} ${number}`,
    url: urlOf(`/${number}.pdf`),
    amount: rowsTotal(rows),
  }));
  return (
    <ul>
      {(papers.length > 0
        ? papers
        : [
            {
              name: order.migrated ? 'Order summary' : 'Pro forma invoice',
              url: urlOf('/invoice.pdf'),
              amount: order.total,
            },
          ]
      ).map(({ name, url, amount }) => (
        <li key={name} className="flex items-center justify-between gap-4">
          <PlainLink href={url} className="inline-flex min-h-11 items-center link">
            {name} (PDF)
          </PlainLink>
          <span className="whitespace-nowrap text-muted tabular-nums">
            {amount < 0 && '−'}
            {formatMoney(Math.abs(amount), order)}
          </span>
        </li>
      ))}
    </ul>
  );
}
