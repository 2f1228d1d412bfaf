import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import { shownValue, type Described } from '@/domain/customisations/customisation';
import type { MoneyFormat } from '@/domain/shared/money';
import { signedMoney } from '@/domain/shared/phrase';
import { rich } from '../words/rich';
import { muted } from '../words/tags';

/** A line's customisations, to read. Without a `format`, their prices are left out. */
export function DescriptionList({
  description,
  format,
}: {
  description: Described[];
  format?: MoneyFormat;
}): ReactNode {
  const t = useTranslator();
  if (description.length === 0) return null;
  return (
    <ul className="space-y-1 text-sm">
      {description.map(({ option, label, price, ...answer }) => (
        <li key={option} className="flex justify-between gap-4">
          <span className="min-w-0 whitespace-pre-line">
            {rich(t, 'answers.described', { option: label, value: shownValue(answer), muted })}
          </span>
          {format && price !== 0 && (
            <span className="shrink-0 text-muted tabular-nums">
              {t.say(signedMoney(price, format.currency))}
            </span>
          )}
        </li>
      ))}
    </ul>
  );
}
