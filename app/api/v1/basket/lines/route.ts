import { rememberShopper } from '@/app/shopper';
import { addToBasket } from '@/db/repositories/basket/edit-basket';
import { newLine } from '@/domain/basket/requests';
import { endpoint } from '../../endpoint';
import { readJson } from '../../read-body';
import { basketJson } from '../basket-json';

export const POST = endpoint(async (request) => {
  const line = await readJson(request, newLine);
  return line.ok ? basketJson(await addToBasket(await rememberShopper(), line.value)) : line;
});
