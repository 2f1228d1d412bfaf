'use client';

import { useState, type ReactNode } from 'react';
import { useTranslator } from '#translator';
import type { Line } from '@/domain/basket/basket';
import type { Review } from '@/domain/basket/review';
import { Button } from '../ui/button';
import { sentValue } from '../ui/form-state';
import { Notice } from '../ui/notice';
import { useBasket } from './basket-context';
import { BasketLine } from './basket-line';
import { EditForm } from './edit-form';
import { useJustAdded } from './just-added';

function RemovedLine({ line }: { line: Line }): ReactNode {
  const t = useTranslator();
  return (
    <li className="border-b py-4">
      <EditForm
        edit="restore"
        lineId={line.id}
        className="flex items-center justify-between gap-4 rounded-xl bg-sand px-4 py-1"
      >
        <p role="status">{t('basket.removed', { product: line.name })}</p>
        {/* The button that had the focus has gone with its line. */}
        <Button look="quiet" autoFocus>
          {t('basket.undo')}
        </Button>
      </EditForm>
    </li>
  );
}

export function BasketLines({ review }: { review: Review }): ReactNode {
  const { basket, state } = useBasket();
  const answeredId = sentValue(state, 'line');
  // Undo is offered for what was removed on this visit to the page, not last week.
  const [removedEarlier] = useState(basket.lines.find(({ id, removed }) => removed && id !== answeredId)?.id);
  const addedIds = useJustAdded(review);
  const hasNoLine = !review.lines.some(({ line }) => line.id === answeredId);

  return (
    <div>
      {state.problem && hasNoLine && (
        <Notice tone="bad" role="alert" className="mb-4">
          {state.problem.detail}
        </Notice>
      )}
      <ul className="border-t empty:hidden">
        {basket.lines.map((line) => {
          const reviewed = review.lines.find((each) => each.line === line);
          if (reviewed)
            return <BasketLine key={line.id} reviewed={reviewed} isNew={addedIds.includes(line.id)} />;
          return line.id !== removedEarlier && <RemovedLine key={line.id} line={line} />;
        })}
      </ul>
    </div>
  );
}
