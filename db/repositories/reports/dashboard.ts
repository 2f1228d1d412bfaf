import { sql, type SQL } from 'drizzle-orm';
import type { workLists } from '@/domain/orders/order-filter';
import type { CurrencyHistory } from '@/domain/price-lists/currency-changes';
import { ratesFrom, sumInTodaysCurrency } from '@/domain/price-lists/exchange';
import { LOW_STOCK } from '@/domain/products/variants';
import { sumOf } from '@/domain/shared/money';
import { cached } from '../../cached';
import { db, only, precompiled, query } from '../../client';
import { variantLabel } from '../catalogue/stock-counts';
import { isPublished } from '../content/visibility';
import { isOpenQuestion } from '../imports/legacy/questions';
import { isCurrentLine } from '../orders/load-orders';
import { workTests } from '../orders/search-orders';
import {
  currencyHistoryJson,
  foreignMoneyJson,
  foreignMovements,
  type ForeignMoney,
} from '../price-lists/foreign-money';
import { stockLeft } from '../products/stock-left';

const SALES_DAYS = 30;
const LIST_LENGTH = 8;

export interface Dashboard {
  work: Record<keyof typeof workLists | 'awaiting-payment', number>;
  waitingComments: number;
  waitingTickets: number;
  /** How many texts from imported orders are waiting for review. */
  oldTexts: number;
  /** Money in less money refunded, in the shop's currency, for each day up to today. */
  sales: { date: string; takings: number; payments: number }[];
  /** Whether `sales` leaves anything out, for want of a rate from a currency that the shop once had. */
  lacksRate: boolean;
  lowStock: { productId: number; name: string; variant: string | null; stock: number }[];
  chosen: { option: string; value: string; quantity: number }[];
}

const since = sql`now() - ${SALES_DAYS}::int * interval '1 day'`;

function jsonList(statement: SQL): SQL {
  return sql`(select coalesce(json_agg(found), '[]') from (${statement}) found)`;
}

const sales = sql`
  with movements as (
    select (created_at at time zone time_zone)::date as date, order_id, amount, moved.currency, payments from shop, (
      select created_at, order_id, amount, currency, is_test, 1 as payments from payments where status = 'paid' and created_at > ${since}
      union all select r.created_at, order_id, -r.amount, currency, is_test, 0 from refunds r join payments p on p.id = payment_id
      where r.status = 'succeeded' and r.created_at > ${since}
    ) moved where not is_test or test_card
  ), days as (
    select date, sum(amount) as takings, sum(payments) as payments from movements join shop using (currency) group by date
  ), foreign_days as (
    select date, json_agg(money) as money
    from (select date, ${foreignMoneyJson} as money from ${foreignMovements} group by date, orders.id) by_order group by date
  )
  select date, coalesce(takings, 0) as takings, coalesce(payments, 0) as payments, coalesce(money, '[]') as "foreign"
  from (select (now() at time zone time_zone)::date - ago as date from shop, generate_series(0, ${SALES_DAYS - 1}::int) ago) calendar
  left join days using (date) left join foreign_days using (date) order by date`;

/** Stock is low only if its last count was, which is indexed, or if enough has sold since. */
const mayBeLow = sql`select id from variants where stock <= ${LOW_STOCK} union all
  select id from variant_sales join variants on id = variant_id where stock - (sold - sales_counted) <= ${LOW_STOCK}`;

const lowStock = sql`
  select product_id as "productId", name, stock, ${variantLabel(sql`low.id`)} as variant
  from (
    select va.id, va.product_id, v.name, ${stockLeft('va')} as stock
    from variants va join content c on c.id = va.product_id join content_versions v on v.id = c.current_version_id
    where va.id = any(array(${mayBeLow})) and ${stockLeft('va')} <= ${LOW_STOCK}
      and va.retired_at is null and c.type = 'product' and ${isPublished('c')}
    order by stock, va.id limit ${LIST_LENGTH}) low`;

/** Grouped by the library's value, so that a fabric counts as one even across products and after it is renamed. */
const mostChosen = sql`
  select t.label as option, cu.label as value, sum(line.quantity)::int as quantity
  from (select id from orders where placed_at > ${since} and status not in ('cancelled', 'expired', 'refunded') order by placed_at desc limit 2000) recent
  join order_lines line on line.order_id = recent.id join order_choices ch on ch.line_id = line.id
  join product_option_values ov on ov.id = ch.value_id join customisations cu on cu.id = ov.customisation_id
  join customisation_types t on t.id = cu.type_id
  where ${isCurrentLine('line')} group by t.id, cu.id order by 3 desc, cu.id limit ${LIST_LENGTH}`;

const conditions = { ...workTests, 'awaiting-payment': sql`status = 'awaiting-payment'` };
const counts = Object.entries(conditions).map(
  ([name, condition]) => sql`${name}::text, (select count(*) from orders where ${condition})`,
);

const statement = precompiled(sql`select json_build_object(${sql.join(counts, sql`, `)}) as work,
    (select count(*)::int from comments where not approved) as "waitingComments",
    (select count(*)::int from tickets where status = 'open') as "waitingTickets",
    (select count(*)::int from legacy_questions where ${isOpenQuestion}) as "oldTexts",
    ${jsonList(sales)} as sales, ${jsonList(lowStock)} as "lowStock", ${currencyHistoryJson} as shop,
    (select max(id) from order_events) as "lastOrderEvent"`);

type DayRow = Dashboard['sales'][number] & { foreign: ForeignMoney[] };

type Row = Omit<Dashboard, 'chosen' | 'sales' | 'lacksRate'> & {
  sales: DayRow[];
  shop: CurrencyHistory;
  lastOrderEvent: number | null;
};

function addUpSales(days: DayRow[], shop: CurrencyHistory): Pick<Dashboard, 'sales' | 'lacksRate'> {
  const hasRate = (money: ForeignMoney): boolean => ratesFrom(shop, money.shopCurrency) !== undefined;
  return {
    sales: days.map(({ date, takings, payments, foreign }) => ({
      date,
      takings: takings + sumInTodaysCurrency(foreign, shop),
      payments: payments + sumOf(foreign.filter(hasRate), (money) => money.payments),
    })),
    lacksRate: days.some(({ foreign }) => !foreign.every(hasRate)),
  };
}

export async function getDashboard(): Promise<Dashboard> {
  const { lastOrderEvent, sales, shop, ...figures } = only(await query<Row>(db(), statement));
  // This reads thousands of rows, so it is kept until something happens to an order.
  const chosen = await cached(['most chosen', lastOrderEvent], () =>
    query<Dashboard['chosen'][number]>(db(), mostChosen),
  );
  return { ...figures, ...addUpSales(sales, shop), chosen };
}
