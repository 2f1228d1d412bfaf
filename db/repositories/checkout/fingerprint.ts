import type { Review } from '@/domain/basket/review';
import { digest } from '../../tokens';

/** A hash of a basket's products, quantities and options. It shows a change that leaves the total the same. */
export function fingerprintOf({ lines }: Review): string {
  return digest(
    JSON.stringify(lines.map(({ line, today }) => [line.productId, line.quantity, today.selections])),
  );
}
