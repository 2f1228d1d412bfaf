import type { Shop } from '@/db/schema/settings';
import type { Order } from '@/domain/orders/order';
import type { Payment } from '@/domain/orders/payment';
import { BANK_TRANSFER } from '@/domain/orders/payment-terms';
import { USUAL_DAYS_TO_PAY } from '@/domain/orders/unpaid-transfer';
import { addDays, dateIn } from '@/domain/shared/dates';
import { currencyExponent } from '@/domain/shared/money';
import { pick } from '@/domain/shared/pick';
import { chargeDelivery, chargeOf, sumCharges } from '@/domain/tax/totals';

export const SAMPLE_EMAIL = 'sam@example.com';

/** A made-up order that awaits a bank transfer. It has none of the shop's private details, since a translator may see it. */
export function sampleOrder(shop: Shop, language: string): Order {
  const { currency, country, pricesIncludeTax } = shop;
  const unit = 10 ** currencyExponent(currency);
  const today = dateIn(shop.timeZone, new Date());
  const charge = chargeOf({ amount: 80 * unit, taxPercent: 20 }, 0, pricesIncludeTax);
  const delivery = chargeDelivery([{ amount: 5 * unit, taxPercent: 20 }], pricesIncludeTax);
  return {
    ...pick(shop, ['currency', 'locale', 'timeZone', 'languages', 'wordingsVersion', 'taxName']),
    ...sumCharges({ lines: [charge], delivery }, pricesIncludeTax),
    id: 0,
    number: '1001',
    token: 'example',
    status: 'awaiting-payment',
    placedOn: today,
    today,
    language,
    shopCurrency: currency,
    rate: 1,
    priceList: null,
    email: SAMPLE_EMAIL,
    phone: '',
    address: { name: 'Sam Example', line1: '1 Example Street', city: 'Exampleton', postcode: '', country },
    company: '',
    vatNumber: '',
    billingAddress: null,
    reverseCharge: false,
    payment: BANK_TRANSFER,
    bankDetails: '[Your bank details]',
    daysToPay: USUAL_DAYS_TO_PAY,
    payBy: null,
    deliveryKind: 'post',
    deliveryName: 'Post',
    deliveryNote: '[Where to collect]',
    deliveryUntaxedReason: null,
    discountCode: null,
    discountPercent: null,
    leadDays: 5,
    madeBy: addDays(today, 7),
    lines: [
      {
        ...charge,
        id: 'line',
        contentId: 0,
        product: 'cushion',
        name: 'Cushion',
        sku: null,
        quantity: 2,
        unitPrice: 40 * unit,
        untaxedReason: null,
        options: {},
        description: [{ option: 'fabric', label: 'Fabric', value: 'Linen', price: 0 }],
        picture: [],
        uploads: [],
        madeToOrder: true,
        delivered: true,
        earlier: [],
      },
    ],
    payments: [],
    refunds: [],
    shipments: [],
    invoices: [],
    withdrawals: [],
    seller: { name: shop.name, address: '', email: '', taxNumber: '' },
    legal: { pages: [], termsTickBox: false, withdrawalForm: shop.withdrawalForm, country },
    closures: [],
    termsVersionId: null,
    termsTicked: false,
    downloadWaiver: false,
    migrated: false,
    attention: '',
    revision: 0,
  };
}

export function paidInFull(order: Order): Order {
  const payment: Payment = {
    id: 'payment',
    method: BANK_TRANSFER,
    status: 'paid',
    amount: order.total,
    currency: order.currency,
    reference: null,
    chargeReference: null,
    url: null,
    isTest: false,
    createdAt: order.placedOn,
  };
  return { ...order, status: 'paid', payments: [payment] };
}
