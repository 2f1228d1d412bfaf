import { z } from 'zod';
import { closestRule } from '@/domain/addresses/places';
import { goodsOf } from '@/domain/basket/goods';
import { NO_ANSWERS, type PluginAnswers } from '@/domain/basket/plugin-answers';
import { quoteGoods, type Quote } from '@/domain/basket/quote';
import { parcelOf, purchaseOf, taxedSaleOf, type Asked } from '@/domain/checkout/plugin-questions';
import { deliveryPrice, itemRates } from '@/domain/plugins/answers';
import { listPluginMethods } from '../payments/methods';
import { callPlugin, ignoreFault } from '../plugins/call-plugin';
import { installed } from '../plugins/installed';
import { listSetUp } from '../plugins/set-up';

/** Whether any installed plug-in can have a say in a checkout's total or its ways to pay. */
export function hasCheckoutPlugins(): boolean {
  const { deliveryCalculators, taxCalculators, paymentMethods } = installed();
  return (
    deliveryCalculators.length + taxCalculators.length > 0 ||
    paymentMethods.some((method) => 'isAvailable' in method)
  );
}

async function askDelivery(asked: Asked): Promise<Pick<PluginAnswers, 'prices' | 'unpriced'>> {
  const methods = closestRule(asked.terms.zones, asked.choice.to)?.methods ?? [];
  const calculated = methods.filter(({ kind }) => kind === 'plugin');
  const parcel = parcelOf(asked);
  if (calculated.length === 0 || parcel.lines.length === 0) return { prices: {}, unpriced: [] };

  const calculators = await listSetUp('delivery', installed().deliveryCalculators);
  const answered = await Promise.all(
    calculated.map(async ({ id, key }) => {
      const setUp = calculators.find(({ stored }) => stored.methodId === id);
      if (!setUp) return [key, null] as const;
      const price = callPlugin(setUp, deliveryPrice, (call) =>
        setUp.plugin.price(structuredClone(parcel), call),
      );
      return [key, await price.catch(ignoreFault)] as const;
    }),
  );
  return {
    prices: Object.fromEntries(answered),
    unpriced: answered.flatMap(([key, price]) => (price === undefined ? key : [])),
  };
}

async function askTax(asked: Asked, quote: Quote): Promise<PluginAnswers['rates']> {
  const chosen = installed().taxCalculators.filter(({ code }) => code === asked.terms.taxCalculator);
  const [setUp] = await listSetUp('tax', chosen);
  if (!setUp) return undefined;
  const sale = taxedSaleOf(asked, quote);
  return callPlugin(setUp, itemRates(sale.items.length), (call) =>
    setUp.plugin.rates(structuredClone(sale), call),
  ).catch(ignoreFault);
}

/** A method whose plug-in fails to say is withheld. */
async function askPayment(asked: Asked, quote: Quote): Promise<string[]> {
  const withheld = await Promise.all(
    (await listPluginMethods()).map(async (setUp) => {
      const { plugin, stored } = setUp;
      if (!stored.enabled || !plugin.isAvailable) return [];
      const isAvailable = await callPlugin(setUp, z.boolean(), (call) =>
        plugin.isAvailable?.(purchaseOf(asked, quote), call),
      ).catch(ignoreFault);
      return isAvailable ? [] : [plugin.code];
    }),
  );
  return withheld.flat();
}

/** Asks about delivery, then tax, and then payment, since each depends on the last. Never call it in a transaction. */
export async function askPlugins(asked: Asked): Promise<PluginAnswers> {
  const { review, terms, choice, context } = asked;
  if (!hasCheckoutPlugins() || review.lines.length === 0) return NO_ANSWERS;
  const goods = goodsOf(review);
  const answers = { ...NO_ANSWERS, ...(await askDelivery(asked)) };
  // A price that follows the address depends on the rate, so the plug-in is told the catalogue's.
  const asListed = { ...terms, taxFollowsAddress: false, approvedBuyers: [] };
  answers.rates = await askTax(asked, quoteGoods(goods, asListed, choice, context, answers));
  answers.withheld = await askPayment(asked, quoteGoods(goods, terms, choice, context, answers));
  return answers;
}
