import type { ReactNode } from 'react';
import { formatDate } from '@/domain/dates';
import type { Order } from '@/domain/orders/order';

export function ShipmentList({
  order: { shipments, lines, deliveryKind, locale },
}: {
  order: Order;
}): ReactNode {
  return (
    <ul className="space-y-3">
      {shipments.map(({ id, sentOn, carrier, tracking, trackingUrl, quantities }) => (
        <li key={id}>
          <p className="font-medium">
            {deliveryKind === 'collection' ? 'Ready since' : 'Sent on'} {formatDate(sentOn, locale)}
            {carrier && ` by ${carrier}`}
          </p>
          <p className="text-sm text-muted">
            {lines
              .flatMap((line) => (quantities[line.id] ? `${quantities[line.id]} × ${line.name}` : []))
              .join(', ')}
          </p>
          {trackingUrl ? (
            <a href={trackingUrl} rel="noreferrer" className="inline-block py-1 link">
              Track {tracking || 'this parcel'}
            </a>
          ) : (
            tracking && <p className="text-sm">Tracking number {tracking}</p>
          )}
        </li>
      ))}
    </ul>
  );
}
