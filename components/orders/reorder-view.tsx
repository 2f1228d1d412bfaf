'use client';

import { useMemo, useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Basket } from '@/domain/basket/basket';
import { lastSeenPrice, type ReorderSource } from '@/domain/basket/reorder';
import { allChanges, reviewBasket, type Review } from '@/domain/basket/review';
import { errorKeyOf } from '@/domain/customisations/option-fields';
import { sumOf } from '@/domain/shared/money';
import { message, type Phrase } from '@/domain/shared/phrase';
import { rememberAdded } from '../basket/just-added';
import { RestatedNote } from '../price-lists/restated-note';
import { ActionForm, FormMessages, Submit } from '../ui/action-form';
import { EmptyState } from '../ui/empty-state';
import { CheckField } from '../ui/field';
import type { FormAction } from '../ui/form-state';
import { ReorderLine, startsTicked, type LineTotals } from './reorder-line';

interface ReorderViewProps {
  name: string;
  basket: Basket;
  source: ReorderSource;
  reorder: FormAction;
}

function verdict(review: Review): Phrase {
  const changes = allChanges(review);
  const problems = changes.filter(({ blocking }) => blocking).length;
  const count = changes.length;
  const isRestated = review.lines.some(({ line }) => line.seenAs);
  if (count === 0) return isRestated ? message('restated.nothingElse') : message('reorder.nothingHasChanged');
  return problems === 0
    ? message('reorder.changedButCanBeMade', { count })
    : message('reorder.changedAndNeedsMending', { count });
}

export function ReorderView({ name, basket, source, reorder }: ReorderViewProps): ReactNode {
  const t = useTranslator();
  const review = useMemo(() => reviewBasket(basket), [basket]);
  const [totals, setTotals] = useState<Record<string, LineTotals>>(() =>
    Object.fromEntries(
      review.lines
        .filter(startsTicked)
        .map(({ line, total }) => [line.id, { then: lastSeenPrice(line) * line.quantity, now: total }]),
    ),
  );
  const total = (when: 'then' | 'now'): string =>
    t.money(
      sumOf(Object.values(totals), (line) => line[when]),
      basket.context.currency,
    );
  const token = ('token' in source && source.token) || undefined;

  return (
    <div className="page pt-8 sm:pt-12">
      <p className="eyebrow text-accent">
        {['shared', 'colleague'].includes(source.type) ? t('reorder.sharedWithYou') : t('reorder.orderAgain')}
      </p>
      <h1 className="mt-2 text-4xl sm:text-5xl">{name}</h1>
      {review.lines.length === 0 ? (
        <EmptyState heading={t('reorder.thereIsNothingHereToOrder')}>
          {t('reorder.itsLinesHaveAllBeenRemoved')}
        </EmptyState>
      ) : (
        <ActionForm
          data-replay-input
          action={reorder}
          fieldOf={errorKeyOf}
          onSubmit={() => rememberAdded(...Object.values(totals).flatMap(({ added }) => added ?? []))}
          values={Object.fromEntries(
            Object.entries(source).map(([part, value]) => [`source.${part}`, value ?? undefined]),
          )}
          className="grid items-start gap-x-12 gap-y-6 lg:grid-cols-[minmax(0,1fr)_22rem]"
        >
          <p className="mt-4 text-lg text-muted lg:col-span-2">{t.say(verdict(review))}</p>
          <RestatedNote basket={basket} className="lg:col-span-2" />
          <ul className="space-y-5">
            {review.lines.map((reviewed) => (
              <ReorderLine
                key={reviewed.line.id}
                reviewed={reviewed}
                context={basket.context}
                token={token}
                onTotals={(line) => setTotals((all) => ({ ...all, [reviewed.line.id]: line }))}
              />
            ))}
          </ul>
          <section
            aria-label={t('reorder.summary')}
            className="space-y-4 rounded-2xl bg-sand p-5 lg:sticky lg:top-6 lg:p-6"
          >
            <dl className="space-y-2 tabular-nums *:flex *:items-baseline *:justify-between">
              <div>
                <dt>{t('reorder.totalThen')}</dt>
                <dd>{total('then')}</dd>
              </div>
              <div className="border-t border-edge/40 pt-3">
                <dt className="font-semibold">{t('reorder.totalNow')}</dt>
                <dd className="font-serif text-2xl">{total('now')}</dd>
              </div>
            </dl>
            {source.type === 'saved' && allChanges(review).length > 0 && (
              <CheckField
                label={t('reorder.updateMySavedOrderToo')}
                name="updateSaved"
                value="true"
                defaultChecked
              />
            )}
            <FormMessages />
            <Submit className="min-h-12 w-full">{t('reorder.addToBasket')}</Submit>
          </section>
        </ActionForm>
      )}
    </div>
  );
}
