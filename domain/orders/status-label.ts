import { inEnglish } from '../words/english';
import { statusName, type OrderStatus } from './states';

/** What staff call a state. It is apart from the states so that shoppers' browsers do not load the English catalogue. */
export function statusLabel(status: OrderStatus): string {
  return inEnglish(statusName(status));
}
