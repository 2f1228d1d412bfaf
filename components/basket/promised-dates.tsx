import type { ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Quote } from '@/domain/basket/quote';
import { day } from '@/domain/shared/phrase';
import type { Translator } from '@/domain/words/translator';
import { Notice } from '../ui/notice';
import { rich } from '../words/rich';

const tags = {
  line: (text: ReactNode) => <span className="block">{text}</span>,
  date: (text: ReactNode) => <strong className="font-semibold text-ink">{text}</strong>,
};

function describeDates(t: Translator, { madeBy, arrivesBy }: Quote): ReactNode {
  const [made, arrives] = [madeBy && day(madeBy), arrivesBy && day(arrivesBy)];
  if (made && arrives) return rich(t, 'delivery.madeAndArrivesBy', { made, arrives, ...tags });
  if (made) return rich(t, 'delivery.madeBy', { made, ...tags });
  return arrives && rich(t, 'delivery.arrivesBy', { arrives, ...tags });
}

export function PromisedDates({ quote }: { quote: Quote }): ReactNode {
  const t = useTranslator();
  const dates = describeDates(t, quote);
  const { missed } = quote;
  if (!dates) return null;
  return (
    <>
      <p className="mt-2 text-sm text-muted">{dates}</p>
      {missed && (
        <Notice tone="info" className="mt-3">
          {t('delivery.laterThanAsked', {
            product: missed.product,
            option: missed.label,
            date: day(missed.date),
          })}
        </Notice>
      )}
    </>
  );
}
