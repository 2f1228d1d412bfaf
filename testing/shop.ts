import { addToBasket, editBasket } from '@/db/repositories/basket/edit-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import type { Shopper } from '@/db/repositories/basket/shopper';
import { importCatalogue } from '@/db/repositories/catalogue/import-catalogue';
import { findOrder } from '@/db/repositories/orders/find-order';
import { placeOrder } from '@/db/repositories/orders/place-order';
import { newToken } from '@/db/tokens';
import { reviewBasket } from '@/domain/basket/review';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import type { OptionInput } from '@/domain/options/selections';
import { accepted, checkout, listed, sampleCatalogue } from './samples';

export async function stockSamples() {
  accepted(await importCatalogue(sampleCatalogue()));
}

/** Imports a sample product again, with any changes made to it. */
export async function reimport(
  path: string,
  change: (product: CatalogueProduct) => unknown = () => undefined,
) {
  const product = listed(path);
  change(product);
  accepted(await importCatalogue({ products: [product] }));
}

/** A shopper with a basket of their own. */
export function newShopper(shopper: Shopper = { basketToken: newToken() }) {
  const lines = async () => reviewBasket(await getBasket(shopper)).lines;
  return {
    ...shopper,
    lines,
    line: async () => (await lines())[0]!,
    /** Adds a line, and gives its id. */
    async add(product: string, options: OptionInput = {}, quantity = 1) {
      const { basket } = accepted(await addToBasket(shopper, { product, options, quantity }));
      return basket.lines.at(-1)!.id;
    },
    change: (lineId: string, options: OptionInput) =>
      editBasket(shopper, { type: 'change', lineId, options }),
    async order(email: string = checkout.email) {
      const { number, token } = accepted(await placeOrder(shopper, { ...checkout, email }));
      return (await findOrder(number, { token }))!;
    },
  };
}
