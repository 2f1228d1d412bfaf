import { addressLines, type Address } from '../addresses/address';
import { message, type Phrase } from '../shared/phrase';
import { isErased, type Order } from './order';

/** What a business, or someone sending a gift, may add at checkout. */
export interface Billing {
  company: string;
  vatNumber: string;
  /** Null when the bill goes to the order's own address. */
  billingAddress: Address | null;
}

/** Whom an invoice is made out to. */
export interface Buyer extends Pick<Billing, 'company' | 'vatNumber'> {
  address: Address;
  /** Where the goods went, if that is somewhere else. It is often what decides the tax. */
  deliveredTo?: Address;
}

export function buyerOf({
  company,
  vatNumber,
  billingAddress,
  address,
}: Billing & { address: Address }): Buyer {
  return billingAddress
    ? { company, vatNumber, address: billingAddress, deliveredTo: address }
    : { company, vatNumber, address };
}

/** Whom an order's next invoice or credit note is for. After an erasure, only its earlier ones still know. */
export function nextBuyer(order: Order): Buyer | null {
  return isErased(order) ? (order.invoices.at(-1)?.buyer ?? null) : buyerOf(order);
}

export function hasBillingDetails({ company, vatNumber, billingAddress }: Billing): boolean {
  return Boolean(company || vatNumber || billingAddress);
}

/** A buyer as the lines of an address, with the company first and the tax number last. */
export function buyerLines(
  { company, vatNumber, address }: Buyer,
  { locale, taxName }: { locale: string; taxName: string },
): Phrase[] {
  return [
    company,
    ...addressLines(address, locale),
    vatNumber && message('invoice.taxNumber', { taxName, number: vatNumber }),
  ].filter(Boolean);
}
