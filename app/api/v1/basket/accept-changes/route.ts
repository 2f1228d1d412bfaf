import { rememberShopper } from '@/app/shopper';
import { editBasket } from '@/db/repositories/basket/edit-basket';
import { endpoint } from '../../endpoint';
import { basketJson } from '../basket-json';

export const POST = endpoint(async () =>
  basketJson(await editBasket(await rememberShopper(), { type: 'accept' })),
);
