import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { OrderLine } from '@/domain/orders/order';
import { type MoneyFormat } from '@/domain/shared/money';
import { DescriptionList } from '../customisations/description-list';
import { LivePicture } from '../products/live-picture';
import { Link } from '../ui/link';

interface LineSummaryProps {
  line: Pick<OrderLine, 'name' | 'quantity' | 'unitPrice' | 'description' | 'picture'>;
  format: MoneyFormat;
  token?: string;
  /** The product's current URL. */
  url?: string;
  children?: ReactNode;
}

/** A line to read, at checkout and on an order. */
export function LineSummary({ line, format, token, url, children }: LineSummaryProps): ReactNode {
  const t = useTranslator();
  return (
    <li
      aria-label={line.name}
      className="grid grid-cols-[4.5rem_minmax(0,1fr)] items-start gap-4 py-5 sm:grid-cols-[6.5rem_minmax(0,1fr)]"
    >
      <LivePicture
        layers={line.picture}
        label={t('order.yourProduct', { name: line.name })}
        token={token}
        className="rounded-lg"
      />
      <div>
        <div className="flex items-baseline justify-between gap-3">
          <h3 className="text-lg">
            {url ? (
              <Link href={url} className="underline decoration-line underline-offset-4 hover:text-accent">
                {line.name}
              </Link>
            ) : (
              line.name
            )}
          </h3>
          <p className="font-semibold tabular-nums">
            {t.money(line.unitPrice * line.quantity, format.currency)}
          </p>
        </div>
        <p className="mb-2 text-sm text-muted">
          {line.quantity} × {t.money(line.unitPrice, format.currency)}
        </p>
        <DescriptionList description={line.description} format={format} />
        {children}
      </div>
    </li>
  );
}
