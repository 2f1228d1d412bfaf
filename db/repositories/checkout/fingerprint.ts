import type { Review } from '@/domain/basket/review';
import { digest } from '../../tokens';

/** Changes whenever what would be made changes, even if the total does not. */
export function fingerprintOf({ lines }: Review): string {
  return digest(
    JSON.stringify(lines.map(({ line, today }) => [line.productId, line.quantity, today.selections])),
  );
}
