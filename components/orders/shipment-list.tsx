import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { lineName, type Order, type Shipment } from '@/domain/orders/order';
import { day, message, type Phrase } from '@/domain/shared/phrase';

function describeSending({ deliveryKind }: Order, { sentOn, carrier }: Shipment): Phrase {
  const date = day(sentOn);
  if (deliveryKind === 'collection') return message('parcel.readySinceDate', { date });
  return carrier
    ? message('parcel.sentOnDateByCarrier', { date, carrier })
    : message('parcel.sentOnDate', { date });
}

export function ShipmentList({
  order,
  children,
}: {
  order: Order;
  children?: (shipment: Shipment) => ReactNode;
}): ReactNode {
  const t = useTranslator();
  const { shipments, lines } = order;
  return (
    <ul className="space-y-3">
      {shipments.map((shipment) => {
        const { id, tracking, trackingUrl, quantities } = shipment;
        return (
          <li key={id}>
            <p className="font-medium">{t.say(describeSending(order, shipment))}</p>
            <p className="text-sm text-muted">
              {lines
                .flatMap((line) =>
                  quantities[line.id] ? `${quantities[line.id]} × ${t.say(lineName(order, line))}` : [],
                )
                .join(', ')}
            </p>
            {trackingUrl ? (
              <a href={trackingUrl} rel="noreferrer" className="inline-block py-1 link">
                {tracking ? t('parcel.trackTracking', { tracking }) : t('parcel.trackThisParcel')}
              </a>
            ) : (
              tracking && <p className="text-sm">{t('parcel.trackingNumberTracking', { tracking })}</p>
            )}
            {children?.(shipment)}
          </li>
        );
      })}
    </ul>
  );
}
