/** The owner's words on an order, as its buyer read them. */
export interface BuyerWords {
  deliveryName?: string;
  deliveryNote?: string;
  taxName?: string;
}
