import type { DeliveryPrice } from '../delivery/calculator';
import type { ItemRate } from '../tax/calculator';
import type { TaxRate } from '../tax/tax';

/** What plug-ins said of one basket and one address. They are asked on the server, so that `quoteGoods` can stay pure. */
export interface PluginAnswers {
  /** By the delivery method's key. A method that has no price here is not offered. */
  prices: Partial<Record<string, DeliveryPrice | null>>;
  /** The keys of the delivery methods whose plug-ins failed. */
  unpriced: string[];
  /** For each line and then delivery. Null asks for the shop's own rates. Absent if no calculator has answered. */
  rates?: ItemRate[] | null;
  /** The shop's own rates for the address's postcode, of which there may be too many to send with the page. */
  postcodeRates?: TaxRate[];
  /** The payment methods that cannot pay for this order. */
  withheld: string[];
}

export const NO_ANSWERS: PluginAnswers = { prices: {}, unpriced: [], withheld: [] };
