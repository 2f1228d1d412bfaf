import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { describeAmendment, describePriceChange } from '@/domain/orders/amend';
import type { OrderLine } from '@/domain/orders/order';
import { type MoneyFormat } from '@/domain/shared/money';
import { Notice } from '../ui/notice';

/** How a line has been corrected since it was bought. */
export function AmendmentList({ line, format }: { line: OrderLine; format: MoneyFormat }): ReactNode {
  const t = useTranslator();
  return line.earlier.map((before, index) => {
    const after = line.earlier[index + 1] ?? line;
    const difference = after.gross - before.gross;
    return (
      <Notice key={before.id} tone="info" className="mt-3">
        {t('correction.changed', {
          changes: describeAmendment(before.description, after.description),
          price: describePriceChange(difference, format.currency),
        })}
      </Notice>
    );
  });
}
