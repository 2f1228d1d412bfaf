import type { Goods } from '@/domain/basket/goods';
import { supplyOf } from '@/domain/basket/price-for-address';
import type { Quote, Terms } from '@/domain/basket/quote';
import { pick } from '@/domain/shared/pick';
import type { ItemRate } from '@/domain/tax/calculator';
import { partsOfDelivery } from '@/domain/tax/totals';
import { whyReverseCharged, whyUntaxed } from '@/domain/tax/why-untaxed';
import type { orderLines, orders } from '../../schema/orders';

type OrderColumns = typeof orders.$inferInsert;
type LineColumns = Partial<typeof orderLines.$inferInsert>;

/** The shop's own rates cannot explain a plug-in's. */
function whyPluginUntaxed(rate: ItemRate | undefined, terms: Terms, taxClass: string): string | undefined {
  return rate && (rate.untaxedReason || terms.untaxedReasons?.[taxClass] || `No ${terms.taxName} is due`);
}

/** What each line of an order keeps of the quote that it was placed at. */
export function quotedLineColumns(
  { charges, taxedAt, reverseCharged }: Quote,
  goods: Goods[],
  terms: Terms,
  rates?: ItemRate[] | null,
): LineColumns[] {
  return goods.map((line, index) => {
    const { taxClass, quantity = 1 } = line;
    const {
      amount = 0,
      discount,
      taxPercent,
      tax,
      taxComponents,
      homeTaxPercent,
    } = charges.lines[index] ?? {};
    const supply = reverseCharged.find((each) => each === supplyOf(line));
    return {
      unitPrice: amount / quantity,
      discount,
      taxPercent,
      tax,
      taxComponents,
      homeTaxPercent,
      untaxedReason: taxPercent
        ? null
        : (whyReverseCharged(supply) ??
          whyPluginUntaxed(rates?.[index], terms, taxClass) ??
          whyUntaxed(terms, taxClass, taxedAt)),
    };
  });
}

function whyDeliveryUntaxed(
  { method, charges, taxedAt, reverseCharged }: Quote,
  terms: Terms,
  rate?: ItemRate,
): string | null {
  const isUntaxed = partsOfDelivery(charges.delivery).some(
    ({ amount, taxPercent }) => amount > 0 && !taxPercent,
  );
  if (!method || !isUntaxed) return null;
  if (reverseCharged.includes('goods')) return whyReverseCharged('goods') ?? null;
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
    reverseCharge: quote.reverseCharged.length > 0,
    deliveryKind: method?.kind,
    deliveryName: method?.name ?? '',
    deliveryNote: method?.note,
    deliveryTaxPercent: charges.delivery.taxPercent,
    deliveryParts: charges.delivery.parts?.map((part) =>
      pick(part, ['amount', 'taxPercent', 'taxComponents']),
    ),
    deliveryUntaxedReason: whyDeliveryUntaxed(quote, terms, rates?.[charges.lines.length]),
  };
}
