import type { Goods } from '@/domain/basket/goods';
import type { Quote, Terms } from '@/domain/basket/quote';
import { pick } from '@/domain/shared/pick';
import type { ItemRate } from '@/domain/tax/calculator';
import { partsOfDelivery } from '@/domain/tax/totals';
import { whyUntaxed } from '@/domain/tax/why-untaxed';
import type { orderLines, orders } from '../../schema/orders';

type OrderColumns = typeof orders.$inferInsert;
type LineColumns = Partial<typeof orderLines.$inferInsert>;

/** The shop's own rates cannot explain a plug-in's. */
function whyPluginUntaxed(rate: ItemRate | undefined, terms: Terms, taxClass: string): string | undefined {
  return rate && (rate.untaxedReason || terms.untaxedReasons?.[taxClass] || `No ${terms.taxName} is due`);
}

/** What each line of an order keeps of the quote that it was placed at. */
export function quotedLineColumns(
  { charges, taxedAt }: Quote,
  goods: Goods[],
  terms: Terms,
  rates?: ItemRate[] | null,
): LineColumns[] {
  return goods.map(({ taxClass }, index) => {
    const { discount, taxPercent, tax } = charges.lines[index] ?? {};
    return {
      discount,
      taxPercent,
      tax,
      untaxedReason: taxPercent
        ? null
        : (whyPluginUntaxed(rates?.[index], terms, taxClass) ?? whyUntaxed(terms, taxClass, taxedAt)),
    };
  });
}

function whyDeliveryUntaxed(
  { method, charges, taxedAt }: Quote,
  terms: Terms,
  rate?: ItemRate,
): string | null {
  const isUntaxed = partsOfDelivery(charges.delivery).some(
    ({ amount, taxPercent }) => amount > 0 && !taxPercent,
  );
  if (!method || !isUntaxed) return null;
  return method.taxFollowsGoods
    ? 'Taxed like the goods that it carries'
    : (whyPluginUntaxed(rate, terms, method.taxClass) ?? whyUntaxed(terms, method.taxClass, taxedAt));
}

/** What the order itself keeps of that quote. */
export function quotedColumns(
  quote: Quote,
  terms: Terms,
  rates?: ItemRate[] | null,
): Partial<OrderColumns> & Pick<OrderColumns, 'subtotal' | 'delivery' | 'total' | 'deliveryName'> {
  const { method, charges } = quote;
  return {
    ...pick(quote, [
      'subtotal',
      'discount',
      'discountCode',
      'delivery',
      'tax',
      'taxName',
      'total',
      'pricesIncludeTax',
      'leadDays',
    ]),
    deliveryKind: method?.kind,
    deliveryName: method?.name ?? '',
    deliveryNote: method?.note,
    deliveryTaxPercent: charges.delivery.taxPercent,
    deliveryParts: charges.delivery.parts?.map((part) => pick(part, ['amount', 'taxPercent'])),
    deliveryUntaxedReason: whyDeliveryUntaxed(quote, terms, rates?.[charges.lines.length]),
  };
}
