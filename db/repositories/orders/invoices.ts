import { sql } from 'drizzle-orm';
import { nextBuyer } from '@/domain/orders/buyer';
import { rowsTotal, wordRow, type InvoiceRow } from '@/domain/orders/invoices';
import { isTestOrder, type Order } from '@/domain/orders/order';
import { db, json, type Database } from '../../client';
import { translatorFor } from '../words/translators';

/** Issues the next invoice, or the next credit note if the rows' total is negative. */
export async function issueInvoice(tx: Database, order: Order, rows: InvoiceRow[]): Promise<void> {
  if (rows.length === 0) return;
  const kind = rowsTotal(rows) < 0 ? 'credit-note' : 'invoice';
  // Test payments have series of their own, so that a shop's real numbers start at one.
  const series = `${isTestOrder(order) ? 'TEST-' : ''}${kind === 'invoice' ? 'INV' : 'CN'}`;
  const buyer = nextBuyer(order);
  const t = await translatorFor(order, order.language, tx);
  const worded = rows.map((row) => wordRow(t, row));
  await tx.execute(sql`with counted as (
      insert into invoice_counters values (${series}, 1)
      on conflict (series) do update set last = invoice_counters.last + 1 returning series, last::text),
    issued as (
      insert into invoices (order_id, number, kind, issued_on, language, seller, rows)
      select ${order.id}, series || '-' || lpad(last, greatest(6, length(last)), '0'), ${kind}, ${order.today},
        ${t.language}, ${json(order.seller)}, ${json(worded)}
      from counted returning id)
    insert into invoice_buyers (invoice_id, buyer) select id, ${json(buyer)} from issued where ${buyer !== null}::boolean`);
}

/** Takes erased customers' names off the invoices that the shop no longer has to keep. */
export async function deleteExpiredBuyers(): Promise<void> {
  await db().execute(sql`delete from invoice_buyers using invoices, orders, shop
    where invoices.id = invoice_id and orders.id = invoices.order_id and orders.token = ''
      and extract(year from issued_on) + invoice_retention_years < extract(year from now() at time zone time_zone)`);
}
