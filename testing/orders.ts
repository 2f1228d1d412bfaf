import { extractText } from 'unpdf';
import { findCatalogueProduct } from '@/db/repositories/catalogue/export-catalogue';
import { saveDiscount, type DiscountFields } from '@/db/repositories/discounts/discounts';
import { listOutbox } from '@/db/repositories/mail/outbox';
import { amendOrder } from '@/db/repositories/orders/amend-order';
import { findAnyOrder } from '@/db/repositories/orders/find-order';
import { saveTaxRate } from '@/db/repositories/tax/tax';
import { wordMail } from '@/domain/mail/mail';
import type { OrderCommand } from '@/domain/orders/commands';
import { ledgerOf } from '@/domain/orders/ledger';
import { english } from '@/domain/words/english';
import { placeOrder } from '@/services/checkout/place-order';
import { runOrderCommand } from '@/services/orders/run-command';
import { accepted, address, checkout } from './samples';
import { newCustomer, newShopper } from './shop';

interface Numbered {
  number: string;
}

export async function current({ number }: Numbered) {
  return (await findAnyOrder(number))!;
}

/** An editor who has just opened an order. */
export async function staffOn(order: Numbered) {
  const { userId } = await newCustomer('editor@example.com', 'editor');
  return { userId, number: order.number, revision: (await current(order)).revision };
}

export async function command(order: Numbered, asked: OrderCommand) {
  return runOrderCommand(await staffOn(order), asked);
}

export async function markPaid(number: string) {
  return accepted(
    await command({ number }, { command: 'transfer', amount: ledgerOf(await current({ number })).balance }),
  );
}

export function refund(order: Numbered, amount: number) {
  return command(order, { command: 'refund', amount, reason: '' });
}

export function ship(order: Numbered, quantities: Record<string, number>) {
  return command(order, { command: 'ship', quantities, carrier: 'Post', tracking: 'AB123', trackingUrl: '' });
}

export async function chargeTax(percent: number, taxClass = 'standard') {
  accepted(await saveTaxRate({ taxClass, percent, places: [{ country: 'GB' }] }));
}

export async function offerCode(fields: Partial<DiscountFields> = {}) {
  accepted(await saveDiscount({ code: 'FIVE', kind: 'fixed', value: 500, ...fields }));
}

export async function boardsLeft() {
  return (await findCatalogueProduct('oak-board'))?.stock;
}

/** The mail that is waiting, oldest first. */
export async function sentMail() {
  return (await listOutbox(1, 1_000)).items.map(({ mail }) => wordMail(english(), mail)).reverse();
}

export async function subjects() {
  return (await sentMail()).map(({ subject }) => subject.replace(/ \d+/, ''));
}

export async function pdfText(pdf: Uint8Array) {
  return (await extractText(new Uint8Array(pdf), { mergePages: true })).text.replace(/\s+/g, ' ');
}

export const cancel = { command: 'cancel', reason: '', restock: true } as const;

export async function orderOf(product, options = {}, quantity = 1, name = address.name) {
  const shopper = newShopper();
  await shopper.add(product, options, quantity);
  return accepted(await placeOrder(shopper, { ...checkout, address: { ...address, name } }));
}

export async function amend(order, options, keepPrice = false) {
  return amendOrder(await staffOn(order), { lineId: (await current(order)).lines[0].id, options, keepPrice });
}
