import type { Staff } from '@/db/repositories/orders/change-order';
import { cancelOrder, reopenOrder } from '@/db/repositories/orders/close-order';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import {
  addNote,
  changeTracking,
  clearAttention,
  finishOrder,
  shipOrder,
  startProduction,
} from '@/db/repositories/orders/fulfil-order';
import { readdressOrder } from '@/db/repositories/orders/readdress-order';
import { requestRefund } from '@/db/repositories/payments/refunds';
import { recordTransfer, voidTransfer, writeOff } from '@/db/repositories/payments/staff-entries';
import { can, type Actor } from '@/domain/access/actor';
import { permissionFor, type OrderCommand } from '@/domain/orders/commands';
import { ledgerOf } from '@/domain/orders/ledger';
import type { Order } from '@/domain/orders/order';
import { isClosed } from '@/domain/orders/states';
import { fail, ok, type Result } from '@/domain/shared/result';
import { findMissingMethods } from '../payments/methods';
import { stopPayments, syncRefunds, tryProvider } from '../payments/sync';
import { checkBuyer } from './check-buyer';

async function write(staff: Staff, input: OrderCommand): Promise<Result<Order>> {
  switch (input.command) {
    case 'transfer':
      return recordTransfer(staff, input);
    case 'void':
      return voidTransfer(staff, input.paymentId);
    case 'write-off':
      return writeOff(staff);
    case 'finish':
      return finishOrder(staff, input.restock, input.credit ?? 0);
    case 'track':
      return changeTracking(staff, input.shipmentId, input);
    case 'readdress': {
      const checked = checkBuyer(input);
      return checked.ok ? readdressOrder(staff, checked.value) : checked;
    }
    case 'produce':
      return startProduction(staff);
    case 'ship':
      return shipOrder(staff, input);
    case 'refund':
    case 'refund-lines': {
      const order = await findAnyOrder(staff.number);
      return requestRefund(staff, input, order ? await findMissingMethods(order) : new Map());
    }
    case 'cancel':
      return cancelOrder(staff, input);
    case 'reopen':
      return reopenOrder(staff);
    case 'note':
      return addNote(staff, input.note, input.forWorkshop);
    case 'dealt-with':
      return clearAttention(staff);
  }
}

/**
 * Runs a command on an order, then stops its open payments or sends its refunds as needed. If the provider is
 * down, a job sends the refund later.
 */
export async function runOrderCommand(staff: Staff, command: OrderCommand): Promise<Result<Order>> {
  const written = await write(staff, command);
  if (!written.ok) return written;
  const order = written.value;
  if (isClosed(order.status) || ledgerOf(order).balance <= 0) await stopPayments(order);
  const isRefund = command.command === 'refund' || command.command === 'refund-lines';
  for (const payment of isRefund ? order.payments : []) {
    const isWaiting = order.refunds.some(
      ({ paymentId, status }) => paymentId === payment.id && status === 'pending',
    );
    if (isWaiting) await tryProvider(() => syncRefunds({ order, payment }));
  }
  return ok((await findAnyOrder(order.number)) ?? order);
}

/**
 * Runs a command if the actor has the permission for it. The order that it returns has its money, so show that only to
 * an actor with `orders:read`.
 */
export async function runOrderCommandAs(
  actor: Actor,
  seen: Pick<Staff, 'number' | 'revision' | 'check'>,
  command: OrderCommand,
): Promise<Result<Order>> {
  if (!can(actor, permissionFor(command.command)))
    return fail('forbidden', 'You do not have the permission for that step.');
  const isWorkshopNote = command.command === 'note' && !can(actor, 'orders:write');
  return runOrderCommand({ ...actor, ...seen }, isWorkshopNote ? { ...command, forWorkshop: true } : command);
}
