import type { Repricer } from '@/domain/price-lists/currency-changes';
import { repriceFields } from '@/domain/pricing/reprice';
import type { Database } from '../../client';
import { rewriteRows } from '../../rewrite-rows';
import { deliveryMethods } from '../../schema/delivery';

export function repriceDelivery(tx: Database, by: Repricer): Promise<void> {
  return rewriteRows(
    tx,
    deliveryMethods,
    { key: 'id', fields: ['price', 'freeFrom', 'bands'] },
    (method) => ({
      ...repriceFields(method, ['price', 'freeFrom'], by),
      bands: method.bands.map((band) => repriceFields(band, ['price'], by)),
    }),
  );
}
