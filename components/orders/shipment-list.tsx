import type { ReactNode } from 'react';
import { lineName, type Order, type Shipment } from '@/domain/orders/order';
import { formatDate } from '@/domain/shared/dates';

export function ShipmentList({
  order,
  children,
}: {
  order: Order;
  children?: (shipment: Shipment) => ReactNode;
}): ReactNode {
  const { shipments, lines, deliveryKind, locale } = order;
  return (
    <ul className="space-y-3">
      {shipments.map((shipment) => {
        const { id, sentOn, carrier, tracking, trackingUrl, quantities } = shipment;
        return (
          <li key={id}>
            <p className="font-medium">
              {deliveryKind === 'collection' ? 'Ready since' : 'Sent on'} {formatDate(sentOn, locale)}
              {carrier && ` by ${carrier}`}
            </p>
            <p className="text-sm text-muted">
              {lines
                .flatMap((line) =>
                  quantities[line.id] ? `${quantities[line.id]} × ${lineName(order, line)}` : [],
                )
                .join(', ')}
            </p>
            {trackingUrl ? (
              <a href={trackingUrl} rel="noreferrer" className="inline-block py-1 link">
                Track {tracking || 'this parcel'}
              </a>
            ) : (
              tracking && <p className="text-sm">Tracking number {tracking}</p>
            )}
            {children?.(shipment)}
          </li>
        );
      })}
    </ul>
  );
}
