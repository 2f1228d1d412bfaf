'use client';

import { useOptimistic, type ReactNode } from 'react';
import { applyEdit, type Edit } from '@/domain/basket/apply-edit';
import type { Basket } from '@/domain/basket/basket';
import { readEditForm } from '@/domain/basket/edit-form';
import type { FormAction } from '../ui/form-state';
import { useFormAction } from '../ui/use-form-action';
import { BasketContext } from './basket-context';

/** The start of a new line's temporary id, until the server gives it a real one. */
const UNSAVED_LINE = 'unsaved';

function predict(basket: Basket, edit: Edit): Basket {
  const result = applyEdit(basket, edit, `${UNSAVED_LINE}-${basket.lines.length}`);
  return result.ok ? result.value.basket : basket;
}

interface BasketProviderProps {
  basket: Basket;
  savedOrderId?: number;
  editBasket: FormAction;
  children: ReactNode;
}

/** Shows each edit at once, using the same rule as the server. React undoes an edit that the server refuses. */
export function BasketProvider({
  basket: stored,
  savedOrderId,
  editBasket,
  children,
}: BasketProviderProps): ReactNode {
  const control = useFormAction(editBasket);
  const [basket, showEdit] = useOptimistic(stored, predict);

  function send(form: FormData): void {
    const edit = readEditForm(form);
    control.send(form, () => edit && showEdit(edit));
  }

  return <BasketContext value={{ ...control, basket, savedOrderId, send }}>{children}</BasketContext>;
}
