import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { calendarUrl } from '@/domain/content/event-times';
import type { Card } from '@/domain/content/item';
import { isRefunded } from '@/domain/orders/credit-lines';
import type { Order, OrderLine } from '@/domain/orders/order';
import { paidStatuses } from '@/domain/orders/states';
import { cancellationNotes } from '@/domain/orders/withdrawal';
import { buttonClass } from '../ui/button';
import { PlainLink } from '../ui/link';
import { AmendmentList } from './amendment-list';
import { LineNotes } from './line-notes';
import { LineSummary } from './line-summary';
import { NeverSent } from './never-sent';

interface OrderedLineProps {
  order: Order;
  line: OrderLine;
  /** What was bought, as it is today. Absent once the shopper may no longer see it. */
  card?: Card;
}

/** A line on the shopper's page of an order, with what it entitles them to. */
export function OrderedLine({ order, line, card }: OrderedLineProps): ReactNode {
  const t = useTranslator();
  const { status, token } = order;
  const isPaid = paidStatuses.includes(status) && !isRefunded(order, line);
  const isAwaited = status === 'awaiting-payment';
  return (
    <LineSummary line={line} format={order} token={token} url={card?.url}>
      <AmendmentList line={line} format={order} />
      <NeverSent order={order} line={line} />
      <LineNotes notes={cancellationNotes(order, line)} className="my-2" />
      {line.fileUrl && isPaid && (
        <a href={`${line.fileUrl}?token=${token}`} className={buttonClass('secondary')}>
          {t('order.download')}
        </a>
      )}
      {line.fileUrl && isAwaited && <p className="text-sm text-muted">{t('order.fileIsHereOncePaid')}</p>}
      {card?.type === 'event' && !card.closed && (isPaid || isAwaited) && (
        <PlainLink href={calendarUrl(card.path)} className={buttonClass('secondary')}>
          {t('order.addToYourCalendar')}
        </PlainLink>
      )}
    </LineSummary>
  );
}
