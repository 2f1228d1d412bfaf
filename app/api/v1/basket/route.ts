import { currentShopper } from '@/app/shopper';
import { getBasket } from '@/db/repositories/basket/load-basket';
import { ok } from '@/domain/shared/result';
import { endpoint } from '../endpoint';
import { basketJson } from './basket-json';

export const GET = endpoint(async () =>
  basketJson(ok({ basket: await getBasket(await currentShopper()), notices: [] })),
);
