import { limits } from '../shared/limits';
import { fail, ok, type Result } from '../shared/result';

/** The count after an adjustment. Only a variant that takes back-orders may be taken below zero. */
export function addToStock(stock: number, by: number, backorder: boolean): Result<number> {
  const after = stock + by;
  if (by < 0 && after < 0 && !backorder)
    return fail('out-of-stock', `That takes away ${-by}, and the stock is ${stock}.`, 'by');
  return Math.abs(after) > limits.stock
    ? fail('invalid', `A count can be at most ${limits.stock.toLocaleString('en')}.`, 'by')
    : ok(after);
}
