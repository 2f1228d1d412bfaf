import type { ReactNode } from 'react';
import { describeAmendment } from '@/domain/orders/amend';
import type { OrderLine } from '@/domain/orders/order';
import { formatSurcharge, type MoneyFormat } from '@/domain/shared/money';
import { Notice } from '../ui/notice';

/** How a line has been corrected since it was bought. */
export function AmendmentList({ line, format }: { line: OrderLine; format: MoneyFormat }): ReactNode {
  return line.earlier.map((before, index) => {
    const after = line.earlier[index + 1] ?? line;
    const difference = after.gross - before.gross;
    return (
      <Notice key={before.id} tone="info" className="mt-3">
        Changed {describeAmendment(before.description, after.description)} (
        {difference === 0 ? 'no change in price' : formatSurcharge(difference, format)})
      </Notice>
    );
  });
}
