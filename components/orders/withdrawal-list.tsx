import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Order } from '@/domain/orders/order';
import { statementOf, timeOfReceipt } from '@/domain/orders/withdrawal';
import { Notice } from '../ui/notice';

export function WithdrawalList({ order, className }: { order: Order; className?: string }): ReactNode {
  const t = useTranslator();
  return order.withdrawals.map((withdrawal) => (
    <Notice key={withdrawal.receivedAt} tone="info" className={className}>
      <p className="font-medium">{t('withdrawal.receivedOn', { time: timeOfReceipt(withdrawal, t) })}</p>
      <p className="wrap-anywhere whitespace-pre-line">{t.say(statementOf(order.number, withdrawal))}</p>
    </Notice>
  ));
}
