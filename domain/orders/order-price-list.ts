/** What an order keeps of the price list that it was placed in, beside its currency and rate. */
export interface OrderPriceList {
  key: string;
  percent: number;
  roundTo: number;
}
