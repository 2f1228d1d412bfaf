'use client';

import { useMemo, useState, type ReactNode } from 'react';
import type { Basket } from '@/domain/basket/basket';
import { lastSeenPrice, type ReorderSource } from '@/domain/basket/reorder';
import { allChanges, reviewBasket, type Review } from '@/domain/basket/review';
import { errorKeyOf } from '@/domain/customisations/option-fields';
import { formatMoney, sumOf } from '@/domain/shared/money';
import { rememberAdded } from '../basket/just-added';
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

function verdict(review: Review): string {
  const changes = allChanges(review);
  const problems = changes.filter(({ blocking }) => blocking).length;
  if (changes.length === 0) return 'Nothing has changed: the same options, at the same prices.';
  const counted = changes.length === 1 ? 'One thing has changed' : `${changes.length} things have changed`;
  return problems === 0
    ? `${counted}, but everything can still be made.`
    : `${counted}. Please mend what is marked in red, or leave that line out.`;
}

export function ReorderView({ name, basket, source, reorder }: ReorderViewProps): ReactNode {
  const review = useMemo(() => reviewBasket(basket), [basket]);
  const [totals, setTotals] = useState<Record<string, LineTotals>>(() =>
    Object.fromEntries(
      review.lines
        .filter(startsTicked)
        .map(({ line, total }) => [line.id, { then: lastSeenPrice(line) * line.quantity, now: total }]),
    ),
  );
  const total = (when: 'then' | 'now'): string =>
    formatMoney(
      sumOf(Object.values(totals), (line) => line[when]),
      basket.context,
    );
  const token = ('token' in source && source.token) || undefined;

  return (
    <div className="page pt-8 sm:pt-12">
      <p className="eyebrow text-accent">
        {['shared', 'colleague'].includes(source.type) ? 'Shared with you' : 'Order again'}
      </p>
      <h1 className="mt-2 text-4xl sm:text-5xl">{name}</h1>
      {review.lines.length === 0 ? (
        <EmptyState heading="There is nothing here to order">Its lines have all been removed.</EmptyState>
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
          <p className="mt-4 text-lg text-muted lg:col-span-2">{verdict(review)}</p>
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
            aria-label="Summary"
            className="space-y-4 rounded-2xl bg-sand p-5 lg:sticky lg:top-6 lg:p-6"
          >
            <dl className="space-y-2 tabular-nums *:flex *:items-baseline *:justify-between">
              <div>
                <dt>Total then</dt>
                <dd>{total('then')}</dd>
              </div>
              <div className="border-t border-edge/40 pt-3">
                <dt className="font-semibold">Total now</dt>
                <dd className="font-serif text-2xl">{total('now')}</dd>
              </div>
            </dl>
            {source.type === 'saved' && allChanges(review).length > 0 && (
              <CheckField label="Update my saved order too" name="updateSaved" value="true" defaultChecked />
            )}
            <FormMessages />
            <Submit className="min-h-12 w-full">Add to basket</Submit>
          </section>
        </ActionForm>
      )}
    </div>
  );
}
