import type { Staff } from '@/db/repositories/orders/change-order';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import type { Actor } from '@/domain/access/actor';
import type { OrderCommand } from '@/domain/orders/commands';
import type { Order } from '@/domain/orders/order';
import { fail, ok, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { runOrderCommandAs } from './run-command';

/** Works a command out from an order as it stands. It gives undefined if there is nothing to do. */
export type Plan = (order: Order) => Result<OrderCommand | undefined>;

const OUTDATED = fail('conflict', 'This order keeps changing. Try again in a moment.');
const ATTEMPTS = 5;

/**
 * Runs a command that depends on the order, such as "ship all that is left". The plan is made again under the order's
 * lock, and if it has come out differently, the new plan is run instead. So no change made in between is undone.
 */
export async function runPlannedCommand(
  actor: Actor,
  { number, check }: Pick<Staff, 'number' | 'check'>,
  plan: Plan,
): Promise<Result<Order>> {
  for (let attempt = 1; ; attempt++) {
    const order = await findAnyOrder(number);
    if (!order) return fail('not-found', 'There is no such order.');
    const planned = check?.(order) ?? plan(order);
    if (!planned.ok) return planned;
    if (!planned.value) return ok(order);
    const result = await runOrderCommandAs(
      actor,
      { number, check: (locked) => check?.(locked) ?? (same(plan(locked), planned) ? undefined : OUTDATED) },
      planned.value,
    );
    if (result !== OUTDATED || attempt === ATTEMPTS) return result;
  }
}
