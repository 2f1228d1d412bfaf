import { fileURLToPath } from 'node:url';
import { listOpenQuestions } from '@/db/repositories/imports/legacy/questions';
import { findReorderable } from '@/db/repositories/orders/reorder';
import { reviewBasket } from '@/domain/basket/review';
import { decideQuestion } from '@/services/imports/legacy/decide-question';
import { migrateCarts } from '@/services/imports/legacy/migrate-carts';
import { fileOf, sheetOf } from './files';
import { current } from './orders';
import { accepted } from './samples';
import { newCustomer, newShopper } from './shop';

export const SAMPLE = fileURLToPath(new URL('legacy-orders.csv', import.meta.url));

export const order = (number) => current({ number: String(number) });
export const optionsOf = async (number) => (await order(number)).lines.map(({ options }) => options);
export const queue = async () => (await listOpenQuestions(1, 50)).items;

export async function again(number) {
  const { token } = await order(number);
  return reviewBasket(
    (await findReorderable(newShopper(), { type: 'order', number: String(number), token })).basket,
  ).lines[0];
}

export function rowOf(id, customisations, product_id = 1) {
  return {
    id,
    email: 'old@example.com',
    created_at: '2017-03-10',
    cart: JSON.stringify([{ product_id, quantity: 1, price: 60, customisations }]),
  };
}

export async function migrate(rows, options?) {
  return accepted(await migrateCarts(fileOf(sheetOf(rows)), options));
}

export async function decide(text, name?) {
  const { id, candidates } = (await queue()).find((question) => question.text === text);
  const linked = candidates.find((candidate) => candidate.name === name);
  return decideQuestion(
    id,
    linked ? `#${linked.id}` : name,
    (await newCustomer('editor@example.com', 'editor')).userId,
  );
}
