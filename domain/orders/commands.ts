import { z } from 'zod';
import type { Permission } from '../access/permissions';
import { readId } from '../shared/ids';
import { typedCount, typedMoney, typedMoneyOrNone } from '../shared/typed-numbers';
import { typedCode, typedLine } from '../shared/typed-text';
import type { LinesToRefund } from './credit-lines';
import { buyerDetails, type BuyerDetails } from './forms';
import { isOrderNumber, type Shipment } from './order';

/** The number and revision of the order that a member of staff was looking at. */
export const seenOrder = z.object({
  number: z.string().refine(isOrderNumber),
  revision: z.coerce.number().int(),
});

export type Tracking = Pick<Shipment, 'carrier' | 'tracking' | 'trackingUrl'>;

export type OrderCommand =
  | { command: 'produce' | 'reopen' | 'dealt-with' | 'write-off' }
  | { command: 'transfer'; amount: number; overpaid?: boolean }
  | { command: 'void'; paymentId: string }
  | { command: 'refund'; amount: number; reason: string }
  | ({ command: 'refund-lines'; reason: string } & LinesToRefund)
  | { command: 'cancel'; reason: string; restock: boolean }
  | { command: 'finish'; restock: boolean; credit?: number | null }
  | { command: 'note'; note: string; forWorkshop?: boolean }
  | ({ command: 'readdress' } & BuyerDetails)
  | ({ command: 'ship'; quantities: Record<string, number> } & Tracking)
  | ({ command: 'track'; shipmentId: number } & Tracking);

const WORK_COMMANDS: OrderCommand['command'][] = ['produce', 'ship', 'track', 'note'];

/** The workshop may take the steps that involve no money. Every other step needs `orders:write`. */
export function permissionFor(command: OrderCommand['command']): Permission {
  return WORK_COMMANDS.includes(command) ? 'work:write' : 'orders:write';
}

export const reasonText = typedLine(undefined, 300).default('');

export const noteText = typedLine('Write the note.', 1_000);

export const trackingFields = {
  carrier: typedLine(),
  tracking: typedCode(),
  trackingUrl: typedCode(undefined, 1_000).refine(
    (text) => text === '' || (/^https?:\/\//i.test(text) && URL.canParse(text)),
    'Use an address that starts with https://.',
  ),
};

/** What staff can do to an order, as its forms send it. */
export function orderCommand(currency: string): z.ZodType<OrderCommand> {
  const amount = typedMoney(currency).refine((value) => value > 0, 'Enter an amount above zero.');
  const reason = reasonText;
  const ticked = z.stringbool().default(false);
  const tracking = {
    carrier: trackingFields.carrier.default(''),
    tracking: trackingFields.tracking.default(''),
    trackingUrl: trackingFields.trackingUrl.default(''),
  };
  const quantities = z
    .record(
      z.string(),
      typedCount(0).transform((count) => count ?? 0),
    )
    .default({});
  return z.discriminatedUnion('command', [
    z.object({ command: z.literal(['produce', 'reopen', 'dealt-with', 'write-off']) }),
    z.object({ command: z.literal('transfer'), amount, overpaid: ticked }),
    z.object({ command: z.literal('void'), paymentId: z.uuid() }),
    z.object({ command: z.literal('refund'), amount, reason }),
    z.object({ command: z.literal('refund-lines'), quantities, withDelivery: ticked, reason }),
    z.object({ command: z.literal('cancel'), reason, restock: ticked }),
    z.object({ command: z.literal('finish'), restock: ticked, credit: typedMoneyOrNone(currency) }),
    z.object({ command: z.literal('note'), note: noteText, forWorkshop: ticked }),
    buyerDetails.extend({ command: z.literal('readdress') }),
    z.object({ command: z.literal('ship'), ...tracking, quantities }),
    z.object({ command: z.literal('track'), ...tracking, shipmentId: z.string().transform(readId) }),
  ]);
}
