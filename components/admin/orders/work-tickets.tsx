import type { ReactNode } from 'react';
import { uploadUrl } from '@/domain/customisations/kinds/upload';
import { describeAmendment } from '@/domain/orders/amend';
import { refundedQuantity, stillDue } from '@/domain/orders/credit-lines';
import { adminOrderUrl, unsent, type Order, type OrderLine } from '@/domain/orders/order';
import { paidStatuses } from '@/domain/orders/states';
import { statusLabel } from '@/domain/orders/status-label';
import { formatDate } from '@/domain/shared/dates';
import { inEnglish } from '@/domain/words/english';
import { LivePicture } from '../../products/live-picture';
import { Notice } from '../../ui/notice';
import { PrintButton } from '../../ui/print-button';
import { AdminPage } from '../ui/admin-page';

function Ticket({ order, line, place }: { order: Order; line: OrderLine; place: string }): ReactNode {
  const { number, status, madeBy, locale, address, deliveryName } = order;
  const [original] = line.earlier;
  const refunded = refundedQuantity(order, line);
  return (
    <article
      aria-label={line.name}
      className="space-y-5 rounded-2xl border bg-white p-5 text-base [print-color-adjust:exact] not-last:break-after-page sm:p-8 print:border-0 print:p-0"
    >
      <header className="flex flex-wrap items-start justify-between gap-4 border-b-2 border-ink pb-4">
        <div className="min-w-0">
          <p className="eyebrow">
            Order {number} · {place}
          </p>
          <h2 className="mt-1 text-3xl">
            {line.quantity} × {line.name}
          </h2>
          <p className="text-muted">
            {[line.sku, `for ${address.name}`, deliveryName].filter(Boolean).join(' · ')}
          </p>
        </div>
        {madeBy && (
          <p>
            <span className="block eyebrow">Make by</span>{' '}
            <span className="font-serif text-xl">{formatDate(madeBy, locale)}</span>
          </p>
        )}
      </header>
      {!paidStatuses.includes(status) && (
        <Notice tone="bad">Do not make this. Its order is {statusLabel(status).toLowerCase()}.</Notice>
      )}
      {paidStatuses.includes(status) && refunded > 0 && (
        <Notice tone="bad">
          Refunded: {refunded} of {line.quantity}. That leaves {stillDue(order, line)} to send.
        </Notice>
      )}
      {status === 'shipped' && <Notice tone="info">This order is finished.</Notice>}
      {status === 'part-shipped' && unsent(order, line) < line.quantity && (
        <Notice tone="info">
          {line.quantity - unsent(order, line)} sent already, and {stillDue(order, line)} to go.
        </Notice>
      )}
      {original && (
        <Notice tone="info">
          Changed since it was ordered: {inEnglish(describeAmendment(original.description, line.description))}
          .
        </Notice>
      )}
      <div className="grid items-start gap-6 sm:grid-cols-[3fr_2fr]">
        <dl>
          {line.description.map(({ option, label, value }) => (
            <div key={option} className="grid grid-cols-[2fr_3fr] gap-3 border-b py-2">
              <dt className="min-w-0 text-muted">{label}</dt>
              <dd className="min-w-0 text-lg font-semibold whitespace-pre-wrap">{value}</dd>
            </div>
          ))}
        </dl>
        <LivePicture layers={line.picture} label={`${line.name}, as ordered`} className="rounded-xl" />
      </div>
      {line.uploads.map((id) => (
        <figure key={id} className="break-inside-avoid">
          <img
            src={`${uploadUrl(id)}?size=view`}
            alt="The shopper’s picture"
            className="max-h-[22cm] max-w-full border"
          />
          <figcaption className="print:hidden">
            <a
              href={`${uploadUrl(id)}?size=full`}
              download={`${number}-${id.slice(0, 8)}`}
              className="inline-block py-2 link"
            >
              Download it at full size
            </a>
          </figcaption>
        </figure>
      ))}
      <p className="grid grid-cols-3 gap-6 pt-10 text-sm text-muted *:border-t *:border-edge *:pt-1">
        <span>Made by</span> <span>Checked by</span> <span>Packed by</span>
      </p>
    </article>
  );
}

/** One printed page for each line that has to be made, or for `only` that line. No price is on it. */
export function WorkTickets({ order, only }: { order: Order; only: string }): ReactNode {
  const { lines } = order;
  return (
    <AdminPage
      heading="Work tickets"
      parent={{ name: `Order ${order.number}`, url: adminOrderUrl(order) }}
      actions={<PrintButton />}
    >
      <div className="max-w-4xl space-y-6">
        {lines.map(
          (line, index) =>
            line.delivered &&
            (!only || only === line.id) && (
              <Ticket
                key={line.id}
                order={order}
                line={line}
                place={`line ${index + 1} of ${lines.length}`}
              />
            ),
        )}
      </div>
    </AdminPage>
  );
}
