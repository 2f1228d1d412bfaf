import type source from '../en-GB/orders';
import type { Differences } from '../translation';

export default {
  order: {
    parcels: 'Packages',
    collection: 'Pickup',
    deliveringTo: 'Shipping to',
    invoiceTo: 'Bill to',
    paperwork: 'Documents',
    cameFromEarlierShop: 'This order came from our earlier store, and we cannot show what was in it.',
    orderAgain: 'Reorder',
    yourOrdersWillBeHere: 'Your orders will be here, ready to reorder.',
    browseTheShop: 'Browse the store',
  },
  orderStatus: {
    partShipped: 'Partially shipped',
    readyToCollect: 'Ready for pickup',
    cancelled: 'Canceled',
  },
  parcel: {
    sentOnDate: 'Shipped on {date}',
    sentOnDateByCarrier: 'Shipped on {date} by {carrier}',
    trackThisParcel: 'Track this package',
  },
  reorder: {
    orderAgain: 'Reorder',
    changedAndNeedsMending:
      '{count, plural, one {One thing has changed} other {# things have changed}}. Please fix what is marked in red, or leave that line out.',
    addToBasket: 'Add to cart',
    retired: 'Discontinued',
  },
} satisfies Differences<typeof source>;
