import type { Goods } from '@/domain/basket/goods';
import { supplyOf } from '@/domain/basket/price-for-address';
import type { Quote, Terms } from '@/domain/basket/quote';
import { message, type Phrase } from '@/domain/shared/phrase';
import { pick } from '@/domain/shared/pick';
import type { ItemRate } from '@/domain/tax/calculator';
import { partsOfDelivery } from '@/domain/tax/totals';
import { whyReverseCharged, whyUntaxed } from '@/domain/tax/why-untaxed';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import type { orderLines, orders } from '../../schema/orders';

type OrderColumns = typeof orders.$inferInsert;
type LineColumns = Partial<typeof orderLines.$inferInsert>;

/** The shop's own rates cannot explain a plug-in's. */
function whyPluginUntaxed(rate: ItemRate | undefined, terms: Terms, taxClass: string): Phrase | undefined {
  return (
    rate &&
    (rate.untaxedReason ||
      terms.untaxedReasons?.[taxClass] ||
      message('untaxed.noTaxIsDue', { taxName: terms.taxName }))
  );
}

/** What each line of an order keeps of the quote that it was placed at. */
export function quotedLineColumns(
  { charges, taxedAt, reverseCharged }: Quote,
  goods: Goods[],
  terms: Terms,
  rates?: ItemRate[] | null,
  t: Translator = english(),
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
        : t.say(
            whyReverseCharged(supply) ??
              whyPluginUntaxed(rates?.[index], terms, taxClass) ??
              whyUntaxed(terms, taxClass, taxedAt),
          ),
    };
  });
}

function whyDeliveryUntaxed(
  { method, charges, taxedAt, reverseCharged }: Quote,
  terms: Terms,
  rate?: ItemRate,
): Phrase | undefined {
  const isUntaxed = partsOfDelivery(charges.delivery).some(
    ({ amount, taxPercent }) => amount > 0 && !taxPercent,
  );
  if (!method || !isUntaxed) return undefined;
  if (reverseCharged.includes('goods')) return whyReverseCharged('goods');
  return method.taxFollowsGoods
    ? message('untaxed.taxedLikeTheGoods')
    : (whyPluginUntaxed(rate, terms, method.taxClass) ?? whyUntaxed(terms, method.taxClass, taxedAt));
}

/** What the order itself keeps of that quote. */
export function quotedColumns(
  quote: Quote,
  terms: Terms,
  rates?: ItemRate[] | null,
  t: Translator = english(),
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
      'reverseCharge',
      'leadDays',
    ]),
    deliveryKind: method?.kind,
    deliveryName: method?.name ?? '',
    deliveryNote: method?.note,
    deliveryTaxPercent: charges.delivery.taxPercent,
    deliveryParts: charges.delivery.parts?.map((part) =>
      pick(part, ['amount', 'taxPercent', 'taxComponents']),
    ),
    deliveryUntaxedReason: t.say(whyDeliveryUntaxed(quote, terms, rates?.[charges.lines.length])),
  };
}
