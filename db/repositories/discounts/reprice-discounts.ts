import type { Repricer } from '@/domain/price-lists/currency-changes';
import { repriceFields } from '@/domain/pricing/reprice';
import type { Database } from '../../client';
import { rewriteRows } from '../../rewrite-rows';
import { discounts } from '../../schema/discounts';

/** A checkout counts a use on its code's row, and would wait for this. So call it last in a long transaction. */
export function repriceDiscounts(tx: Database, by: Repricer): Promise<void> {
  return rewriteRows(tx, discounts, { key: 'id', fields: ['kind', 'value', 'minimumSpend'] }, (discount) =>
    repriceFields(discount, discount.kind === 'fixed' ? ['value', 'minimumSpend'] : ['minimumSpend'], by),
  );
}
