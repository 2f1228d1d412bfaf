import type { DeliveryMethod, DeliveryZone } from './delivery';

/** Whether the zone that names no places, and so covers the world, sends parcels for nothing. */
export function isFreeWorldwide(zones: DeliveryZone[]): boolean {
  return zones.some(
    ({ places, methods }) =>
      places.length === 0 && methods.some(({ kind, price }) => kind === 'flat' && price === 0),
  );
}

/** The one free method that a new shop has, as long as nobody has set delivery up. */
export function untouchedDelivery(zones: DeliveryZone[]): DeliveryMethod | undefined {
  const methods = zones.flatMap((zone) => zone.methods);
  return zones.length === 1 && methods.length === 1 && isFreeWorldwide(zones) ? methods[0] : undefined;
}
