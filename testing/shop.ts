import { randomUUID } from 'node:crypto';
import { pool } from '@/db/client';
import { addToBasket, editBasket } from '@/db/repositories/basket/edit-basket';
import { getBasket } from '@/db/repositories/basket/load-basket';
import type { SignedInShopper } from '@/db/repositories/basket/shopper';
import { findEditable } from '@/db/repositories/catalogue/find-editable';
import { listOutbox } from '@/db/repositories/mail/outbox';
import { findOrder } from '@/db/repositories/orders/find-order';
import { newToken } from '@/db/tokens';
import type { Role } from '@/domain/accounts/user';
import { reviewBasket } from '@/domain/basket/review';
import type { Archive } from '@/domain/catalogue/edit-offer';
import { offerOf, type Offer } from '@/domain/catalogue/offer';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import type { OptionInput } from '@/domain/customisations/selections';
import { hashPassword } from '@/services/accounts/password-hash';
import { saveStaff } from '@/services/accounts/save-account';
import { saveOffer } from '@/services/catalogue/save-offer';
import { placeOrder } from '@/services/checkout/place-order';
import { importCatalogue } from '@/services/imports/import-catalogue';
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
export function newShopper(userId?: number) {
  const shopper = { basketToken: newToken(), userId } as SignedInShopper;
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

let unusedPassword: Promise<string> | undefined;

/** A user who is signed in. */
export async function newCustomer(email = `${randomUUID()}@example.com`, role: Role = 'customer') {
  const user = await saveStaff(email, role, await (unusedPassword ??= hashPassword(randomUUID())));
  return { ...newShopper(user.id), user };
}

export async function productId(path: string) {
  const [row] = await pool()`select id from content where type = 'product' and path = ${path}`;
  return row.id as number;
}

/** An editor at a product's screen: they change its offer, and save it or only look at the impact. */
export async function editOffer(
  path: string,
  change: (offer: Offer, archive: Archive) => Offer | undefined,
  confirmed = true,
) {
  const { userId } = await newCustomer('editor@example.com', 'editor');
  const { product, archive } = (await findEditable(await productId(path)))!;
  const [opened, draft] = [offerOf(product), structuredClone(offerOf(product))];
  return saveOffer({ userId, confirmed }, product.id, { opened, draft: change(draft, archive) ?? draft });
}

/** The links in the mail that waits for an address, newest first. */
export async function linksSentTo(email: string) {
  const { items } = await listOutbox(1, 1_000);
  return items.flatMap(({ mail }) => (mail.to === email && mail.action ? mail.action.path : []));
}
