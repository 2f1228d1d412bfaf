import { sql } from 'drizzle-orm';
import { rowsTotal, type InvoiceRow } from '@/domain/orders/invoices';
import { isTestOrder, type Order } from '@/domain/orders/order';
import { json, type Database } from '../../client';

/** Issues the next invoice, or for rows that come to less than nothing, the next credit note. */
export async function issueInvoice(tx: Database, order: Order, rows: InvoiceRow[]): Promise<void> {
  if (rows.length === 0) return;
  const kind = rowsTotal(rows) < 0 ? 'credit-note' : 'invoice';
  // Test payments have series of their own, so that a shop's real numbers start at one.
  const series = `${isTestOrder(order) ? 'TEST-' : ''}${kind === 'invoice' ? 'INV' : 'CN'}`;
  await tx.execute(sql`with counted as (
      insert into invoice_counters values (${series}, 1)
      on conflict (series) do update set last = invoice_counters.last + 1 returning series, last::text)
    insert into invoices (order_id, number, kind, issued_on, seller, rows)
    select ${order.id}, series || '-' || lpad(last, greatest(6, length(last)), '0'), ${kind}, ${order.today}, ${json(order.seller)}, ${json(rows)}
    from counted`);
}
