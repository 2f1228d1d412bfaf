import { closestRule, type Destination, type Place } from '../addresses/places';

// The EU's rules for sales to a business in another country, from Directive 2006/112/EC.

/** Goods fall under Article 138, and services such as downloads under Articles 44 and 196. */
export type Supply = 'goods' | 'services';

/** An organisation whose VAT number staff have approved. */
export interface ApprovedBuyer {
  company: string;
  vatNumber: string;
}

const MEMBER_STATES =
  'AT BE BG CY CZ DE DK EE ES FI FR GR HR HU IE IT LT LU LV MT NL PL PT RO SE SI SK'.split(' ');

/** Northern Ireland follows the EU's rules for goods, but not for services. */
const NORTHERN_IRELAND = 'XI';

function postcodesOf(country: string, ...starts: string[]): Place[] {
  return starts.map((postcode) => ({ country, postcode }));
}

/** The places whose VAT is not that of their country, such as Monaco, the Canary Islands and Åland (Articles 6 and 7). */
const EXCEPTIONS: { places: Place[]; state?: string }[] = [
  { places: [{ country: 'MC' }], state: 'FR' },
  { places: postcodesOf('GB', 'BT'), state: NORTHERN_IRELAND },
  {
    places: [
      ...postcodesOf('DE', '27498', '78266'),
      ...postcodesOf('ES', '35', '38', '51', '52'),
      ...postcodesOf('FI', '22'),
      ...postcodesOf('FR', '97', '98'),
      ...postcodesOf('GR', '63086', '630 86'),
      ...postcodesOf('IT', '22061', '23041'),
    ],
  },
];

/** The state whose VAT applies in a place. Undefined outside the EU's VAT area. */
function vatStateOf(place: Destination): string | undefined {
  const exception = closestRule(EXCEPTIONS, place);
  return exception ? exception.state : MEMBER_STATES.find((state) => state === place.country);
}

export function compactVatNumber(typed: string): string {
  return typed.toUpperCase().replace(/[^\p{L}\p{N}]/gu, '');
}

/** The state that issued a VAT number. Undefined unless it is in the EU's VAT area. */
export function issuerOf(vatNumber: string): string | undefined {
  const prefix = compactVatNumber(vatNumber).slice(0, 2);
  if (prefix === 'EL') return 'GR';
  return [...MEMBER_STATES, NORTHERN_IRELAND].find((state) => state === prefix);
}

interface Seller {
  home: Destination;
  taxNumber?: string;
  /** The signed-in shopper's organisations. */
  approvedBuyers?: ApprovedBuyer[];
}

/** The kinds of supply on which the buyer accounts for the VAT. `to` is the shop's own place if the order is collected. */
export function reverseChargedSupplies(
  { home, taxNumber, approvedBuyers = [] }: Seller,
  to: Destination,
  vatNumber = '',
): Supply[] {
  const isApproved = approvedBuyers.some((buyer) => buyer.vatNumber === compactVatNumber(vatNumber));
  // The invoice must show both numbers.
  if (!isApproved || !taxNumber) return [];
  const [origin, destination, issuer] = [vatStateOf(home), vatStateOf(to), issuerOf(vatNumber)];
  if (!issuer || !destination || issuer === origin || destination === origin) return [];

  const supplies: Supply[] = [];
  // Goods that come from outside the area are an export, which the shop's own rates deal with.
  if (origin) supplies.push('goods');
  if (issuer !== NORTHERN_IRELAND && destination !== NORTHERN_IRELAND) supplies.push('services');
  return supplies;
}
