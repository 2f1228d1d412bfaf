import { rememberShopper } from '@/app/shopper';
import { clientIp } from '@/app/viewer';
import { setBasketCode } from '@/db/repositories/basket/set-code';
import { codeRequest } from '@/domain/discounts/forms';
import { tryCode } from '@/services/discounts/try-code';
import { endpoint } from '../../endpoint';
import { readJson } from '../../read-body';
import { totalsJson } from '../totals/totals-json';

export const PUT = endpoint(async (request) => {
  const shopper = await rememberShopper();
  const body = await readJson(request, codeRequest);
  if (!body.ok) return body;
  const tried = await tryCode(shopper, body.value.code, await clientIp());
  return tried.ok ? totalsJson(shopper, request.nextUrl.searchParams) : tried;
});

export const DELETE = endpoint(async ({ nextUrl }) => {
  const shopper = await rememberShopper();
  await setBasketCode(shopper);
  return totalsJson(shopper, nextUrl.searchParams);
});
