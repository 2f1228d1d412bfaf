import type { z } from 'zod';
import { afterCatchingUp } from '@/db/cached';
import type { Edited } from '@/domain/basket/basket';
import { reviewBasket } from '@/domain/basket/review';
import { answersJson, describe } from '@/domain/customisations/customisation';
import { chosen } from '@/domain/customisations/selections';
import { ok, type Result } from '@/domain/shared/result';
import { currentTranslator } from '@/services/words/current-translator';
import type * as answers from './answers';

/** Loading the basket has just checked for changes, so its words need no second round trip. */
const TOLERANCE_MS = 1_000;

/** Converts a basket to the API's JSON. */
export async function basketJson(result: Result<Edited>): Promise<Result<z.input<typeof answers.basket>>> {
  if (!result.ok) return result;
  const t = await afterCatchingUp(currentTranslator, currentTranslator, TOLERANCE_MS);
  const { basket, notices } = result.value;
  const { subtotal, lines } = reviewBasket(basket);
  return ok({
    currency: basket.context.currency,
    country: basket.country,
    subtotal,
    lines: lines.map(({ line, product, today, changes }) => ({
      id: line.id,
      product: product.path,
      name: product.name,
      sku: today.variant?.sku ?? product.sku ?? null,
      quantity: line.quantity,
      unitPrice: today.unitPrice,
      options: chosen(today.selections),
      description: answersJson(describe(product.options, today.customisations), t.say),
      changes: changes.map((change) => ({ ...change, message: t.say(change.message) })),
    })),
    notices: notices.map((notice) => t.say(notice)),
  });
}
