import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { invoiceNames, rowsTotal } from '@/domain/orders/invoices';
import { orderUrl, type Order } from '@/domain/orders/order';
import { proFormaName } from '@/domain/orders/paper';
import { PlainLink } from '../ui/link';

export function InvoiceLinks({ order, token }: { order: Order; token?: string }): ReactNode {
  const t = useTranslator();
  const urlOf = (subpage: string): string => orderUrl({ number: order.number, token }, subpage);
  const papers = order.invoices.map(({ kind, number, rows }) => ({
    name: t('invoice.kindAndNumber', { kind: invoiceNames[kind], number }),
    url: urlOf(`/${number}.pdf`),
    amount: rowsTotal(rows),
  }));
  return (
    <ul>
      {(papers.length > 0
        ? papers
        : [
            {
              name: t.say(proFormaName(order)),
              url: urlOf('/invoice.pdf'),
              amount: order.total,
            },
          ]
      ).map(({ name, url, amount }) => (
        <li key={name} className="flex items-center justify-between gap-4">
          <PlainLink href={url} className="inline-flex min-h-11 items-center link">
            {t('order.pdf', { name })}
          </PlainLink>
          <span className="whitespace-nowrap text-muted tabular-nums">
            {amount < 0 && '−'}
            {t.money(Math.abs(amount), order.currency)}
          </span>
        </li>
      ))}
    </ul>
  );
}
