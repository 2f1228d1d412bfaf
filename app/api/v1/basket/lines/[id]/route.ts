import { currentShopper } from '@/app/shopper';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { lineChange } from '@/domain/basket/requests';
import { endpoint } from '../../../endpoint';
import { readJson } from '../../../read-body';
import { basketJson } from '../../basket-json';

export const PATCH = endpoint<{ id: string }>(async (request, { id }) => {
  const change = await readJson(request, lineChange);
  return change.ok
    ? basketJson(await editBasket(await currentShopper(), { type: 'change', lineId: id, ...change.value }))
    : change;
});

export const DELETE = endpoint<{ id: string }>(async (_request, { id }) =>
  basketJson(await editBasket(await currentShopper(), { type: 'remove', lineId: id })),
);
