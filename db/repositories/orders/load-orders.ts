import { sql, type SQL } from 'drizzle-orm';
import { storedSelections } from '@/domain/basket/basket';
import { describe, type Customisation, type Described } from '@/domain/customisations/customisation';
import type { ProductOption } from '@/domain/customisations/option';
import { chosen } from '@/domain/customisations/selections';
import { fingerprint, type Translated } from '@/domain/languages/translations';
import type { Order, OrderLine } from '@/domain/orders/order';
import type { TaxComponent } from '@/domain/tax/components';
import { priceAtAddress } from '@/domain/tax/follow-address';
import { chargeDelivery, sumCharges, type Breakdown, type Taxable } from '@/domain/tax/totals';
import { compiledOnce } from '../../built-once';
import { precompiled, only, query, type Database } from '../../client';
import { definitionOf } from '../../content-types/registry';
import { listJson, rowJson } from '../../rows';
import { orders, shipments, withdrawals } from '../../schema/orders';
import { invoices, payments, refunds } from '../../schema/payments';
import { shop } from '../../schema/settings';
import { customisationsJson } from '../basket/choice-rows';
import { legalJsonIn } from '../legal/legal';

interface LineRow extends Pick<
  OrderLine,
  | 'id'
  | 'contentId'
  | 'product'
  | 'name'
  | 'sku'
  | 'quantity'
  | 'unitPrice'
  | 'picture'
  | 'discount'
  | 'taxPercent'
  | 'tax'
  | 'untaxedReason'
  | 'madeToOrder'
> {
  taxComponents: TaxComponent[] | null;
  homeTaxPercent: number | null;
  replacesId: string | null;
  type: string;
  customisations: Customisation[];
  buyerName: string | null;
  /** Null unless the buyer read other labels. */
  buyerCustomisations: Customisation[] | null;
  /** Keys and kinds never change, so reading them from the catalogue cannot alter a past order. */
  options: Pick<ProductOption, 'id' | 'key' | 'kind'>[];
}

type OrderRow = Omit<Order, keyof Breakdown | 'lines'> &
  Pick<Order, 'delivery' | 'pricesIncludeTax'> & {
    deliveryTaxPercent: number;
    deliveryParts: Taxable[] | null;
    lines: LineRow[];
    buyerBankDetails: Translated | null;
  };

const lineJson = sql`json_build_object(
  'id', line.id, 'replacesId', line.replaces_id, 'product', line.path, 'name', line.name, 'sku', line.sku, 'quantity', line.quantity,
  'unitPrice', line.unit_price, 'discount', line.discount, 'taxPercent', line.tax_percent, 'tax', line.tax, 'untaxedReason', line.untaxed_reason,
  'taxComponents', line.tax_components, 'homeTaxPercent', line.home_tax_percent,
  'madeToOrder', line.made_to_order, 'contentId', line.product_id, 'type', (select type from content_versions where id = line.version_id), 'picture', line.picture,
  'customisations', ${customisationsJson('order_choices')}, 'buyerName', line.buyer_name,
  'buyerCustomisations', case when exists (
    select from order_choices where line_id = line.id and coalesce(buyer_label, buyer_value_label) is not null
  ) then ${customisationsJson('order_choices', true)} end,
  'options', (
    select coalesce(json_agg(json_build_object('id', o.id, 'key', t.key, 'kind', t.kind) order by used.position), '[]')
    from (select option_id, min(position) as position from order_choices where line_id = line.id group by 1) used
    join product_options o on o.id = used.option_id join customisation_types t on t.id = o.type_id))`;

const orderJson = rowJson(
  orders,
  [
    'id',
    'number',
    'token',
    'status',
    'email',
    'phone',
    'address',
    'company',
    'vatNumber',
    'reverseCharge',
    'billingAddress',
    'payment',
    'paymentTerms',
    'currency',
    'rate',
    'priceList',
    'attention',
    'leadDays',
    'madeBy',
    'payBy',
    'discountCode',
    'discountPercent',
    'pricesIncludeTax',
    'taxName',
    'delivery',
    'deliveryTaxPercent',
    'deliveryParts',
    'deliveryKind',
    'deliveryName',
    'deliveryNote',
    'buyerWords',
    'deliveryUntaxedReason',
    'termsVersionId',
    'termsTicked',
    'downloadWaiver',
  ],
  {
    shopCurrency: sql`coalesce(orders.shop_currency, orders.currency)`,
    placedOn: sql`(placed_at at time zone shop.time_zone)::date`,
    today: sql`(now() at time zone shop.time_zone)::date`,
    migrated: sql`exists (select from legacy_orders where order_id = orders.id)`,
    locale: sql`shop.locale`,
    language: sql`case when shop.languages ? orders.language then orders.language else shop.languages ->> 0 end`,
    languages: sql`shop.languages`,
    wordingsVersion: sql`shop.wordings_version`,
    timeZone: sql`shop.time_zone`,
    bankDetails: sql`shop.bank_details`,
    buyerBankDetails: sql`(select json_build_object('text', tr.text, 'source', tr.source) from translations tr
      where (tr.subject, tr.key, tr.language, tr.field) = ('shop', '', orders.language, 'bankDetails'))`,
    daysToPay: sql`shop.days_to_pay`,
    closures: sql`shop.closures`,
    seller: rowJson(shop, ['name', 'address', 'email', 'taxNumber']),
    legal: legalJsonIn(sql`orders.language`),
    revision: sql`(select count(*) from order_events where order_id = orders.id)`,
    lines: listJson(lineJson, sql`order_lines line where line.order_id = orders.id`, sql`line.position`),
    payments: listJson(
      rowJson(payments, [
        'id',
        'method',
        'status',
        'amount',
        'currency',
        'reference',
        'chargeReference',
        'url',
        'isTest',
        'dispute',
        'createdAt',
      ]),
      sql`payments where order_id = orders.id`,
      sql`created_at`,
    ),
    refunds: listJson(
      rowJson(refunds, ['id', 'paymentId', 'status', 'amount', 'reason', 'reference', 'rows'], {
        madeOn: sql`(refunds.created_at at time zone shop.time_zone)::date`,
      }),
      sql`refunds join payments on payments.id = payment_id where order_id = orders.id`,
      sql`refunds.created_at`,
    ),
    invoices: listJson(
      rowJson(invoices, ['number', 'kind', 'issuedOn', 'language', 'seller', 'rows'], {
        buyer: sql`(select buyer from invoice_buyers where invoice_id = invoices.id)`,
      }),
      sql`invoices where order_id = orders.id`,
      sql`id`,
    ),
    withdrawals: listJson(
      rowJson(withdrawals, ['name', 'items', 'receivedAt']),
      sql`withdrawals where order_id = orders.id`,
      sql`id`,
    ),
    shipments: listJson(
      rowJson(shipments, ['id', 'carrier', 'tracking', 'trackingUrl'], {
        sentOn: sql`(created_at at time zone shop.time_zone)::date`,
        quantities: sql`(select json_object_agg(line_id, quantity) from shipment_lines where shipment_id = shipments.id)`,
      }),
      sql`shipments where order_id = orders.id`,
      sql`id`,
    ),
  },
);

const selectOrders = precompiled(sql`select ${orderJson} as found from orders, shop`);

function toLine(row: LineRow, order: OrderRow): OrderLine {
  const { customisations, buyerName, buyerCustomisations, options, type, replacesId, ...line } = row;
  const amount = line.unitPrice * line.quantity;
  const replaced = order.lines.find(({ id }) => id === replacesId);
  const before = replaced && toLine(replaced, order);
  const selections = chosen(storedSelections(customisations, options));
  const rates = {
    taxPercent: line.taxPercent,
    taxComponents: line.taxComponents ?? undefined,
    homeTaxPercent: line.homeTaxPercent ?? undefined,
  };
  // Choices keep the catalogue's prices, so that ordering again reports no change.
  const descriptionOf = (choices: Customisation[]): Described[] =>
    describe(options, choices).map((choice) => ({ ...choice, price: priceAtAddress(choice.price, rates) }));
  return {
    ...line,
    ...rates,
    amount,
    gross: amount - line.discount + (order.pricesIncludeTax ? 0 : line.tax),
    delivered: type === 'product',
    fileUrl: definitionOf(type).info.deliversFile ? `/files/${line.contentId}` : undefined,
    options: selections,
    uploads: options.flatMap(({ key, kind }) =>
      kind === 'upload' && selections[key] ? String(selections[key]) : [],
    ),
    description: descriptionOf(customisations),
    ...((buyerName ?? buyerCustomisations) && {
      buyerText: {
        name: buyerName ?? line.name,
        description: descriptionOf(buyerCustomisations ?? customisations),
      },
    }),
    earlier: before ? [...before.earlier, before] : [],
  };
}

function toOrder(row: OrderRow): Order {
  const { deliveryTaxPercent, deliveryParts, buyerBankDetails, ...order } = row;
  // A translation that is older than its source may name an account that the shop no longer has.
  const isCurrent = buyerBankDetails?.source === fingerprint(row.bankDetails);
  const bankDetails = isCurrent ? buyerBankDetails.text : row.bankDetails;
  const lines = row.lines
    .filter(({ id }) => !row.lines.some(({ replacesId }) => replacesId === id))
    .map((line) => toLine(line, row));
  const delivery = chargeDelivery(
    deliveryParts ?? [{ amount: row.delivery, taxPercent: deliveryTaxPercent }],
    row.pricesIncludeTax,
  );
  return { ...order, ...sumCharges({ lines, delivery }, row.pricesIncludeTax), lines, bankDetails };
}

/** Loads whole orders in one statement. `tail` is the SQL from `where` onwards. */
export async function loadOrders(database: Database, tail: SQL): Promise<Order[]> {
  const rows = await query<{ found: OrderRow }>(database, sql`${selectOrders} ${tail}`);
  return rows.map(({ found }) => toOrder(found));
}

const selectById = compiledOnce<{ found: OrderRow }>(
  sql`${selectOrders} where orders.id = ${sql.placeholder('id')}`,
);

export async function loadOrder(database: Database, id: number): Promise<Order> {
  return toOrder(only(await selectById(database, { id })).found);
}

/** Whether a row of `order_lines` has not been amended. `table` is its alias in the statement. */
export function isCurrentLine(table = 'order_lines'): SQL {
  return sql`not exists (select from order_lines later where later.replaces_id = ${sql.identifier(table)}.id)`;
}
