import { z } from 'zod';
import { addToBasket, editBasket } from '@/db/repositories/basket/edit-basket';
import { countItems, getBasket } from '@/db/repositories/basket/load-basket';
import { setBasketCountry } from '@/db/repositories/basket/set-country';
import { countryRequest, lineChange, newLine } from '@/domain/basket/requests';
import { ok } from '@/domain/shared/result';
import { limitUploads } from '@/services/uploads/limit-uploads';
import { saveUpload } from '@/services/uploads/save-upload';
import { anyShopper, rememberedShopper, rememberShopper } from '../access';
import * as answers from '../answers';
import { basketJson } from '../basket-json';
import { fileBody, jsonBody } from '../bodies';
import { route } from '../route';

const oneLine = z.object({ id: z.string() });

export const basketRoutes = [
  route({
    method: 'GET',
    path: '/visitor',
    summary: 'The number of things in the basket',
    access: anyShopper,
    answer: z.object({ items: z.int() }).meta({ id: 'Visitor' }),
    handle: async ({ caller }) => ok({ items: await countItems(caller) }),
  }),
  route({
    method: 'GET',
    path: '/basket',
    summary: 'The basket of this cookie',
    access: anyShopper,
    answer: answers.basket,
    handle: async ({ caller }) => basketJson(ok({ basket: await getBasket(caller), notices: [] })),
  }),
  route({
    method: 'POST',
    path: '/basket/lines',
    summary: 'Add a line',
    access: anyShopper,
    body: jsonBody(newLine.meta({ id: 'NewLine' })),
    answer: answers.basket,
    handle: async ({ caller, body, response }) =>
      basketJson(await addToBasket(rememberShopper(response, caller), body)),
  }),
  route({
    method: 'PATCH',
    path: '/basket/lines/{id}',
    summary: 'Change a line’s quantity, or only the options named',
    access: anyShopper,
    params: oneLine,
    body: jsonBody(lineChange.meta({ id: 'LineChange' })),
    answer: answers.basket,
    handle: async ({ caller, params, body }) =>
      basketJson(await editBasket(caller, { type: 'change', lineId: params.id, ...body })),
  }),
  route({
    method: 'DELETE',
    path: '/basket/lines/{id}',
    summary: 'Remove a line',
    access: anyShopper,
    params: oneLine,
    answer: answers.basket,
    handle: async ({ caller, params }) =>
      basketJson(await editBasket(caller, { type: 'remove', lineId: params.id })),
  }),
  route({
    method: 'POST',
    path: '/basket/accept-changes',
    summary: 'Acknowledge the changes that do not block',
    access: rememberedShopper,
    answer: answers.basket,
    handle: async ({ caller }) => basketJson(await editBasket(caller, { type: 'accept' })),
  }),
  route({
    method: 'PUT',
    path: '/basket/country',
    summary: 'Choose the country whose price list applies',
    access: rememberedShopper,
    body: jsonBody(countryRequest.meta({ id: 'BasketCountry' })),
    answer: answers.basket,
    handle: async ({ caller, body }) => basketJson(await setBasketCountry(caller, body.country)),
  }),
  route({
    method: 'POST',
    path: '/uploads',
    summary: 'Send a picture for an upload option',
    access: anyShopper,
    guard: limitUploads,
    body: fileBody,
    answer: answers.upload,
    status: 201,
    handle: ({ caller, body, response }) => saveUpload(rememberShopper(response, caller), body),
  }),
];
