import type source from '../en-GB/invoices';
import type { Differences } from '../translation';

export default {
  invoice: {
    creditNote: 'Credit memo',
    to: 'Bill to',
    deliveredTo: 'Ship to',
    placedInEarlierShop: 'This order was placed in our earlier store. This is not a tax invoice.',
    orderCancelled: 'Order canceled',
  },
} satisfies Differences<typeof source>;
