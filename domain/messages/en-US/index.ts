import accounts from './accounts';
import addresses from './addresses';
import basket from './basket';
import catalogue from './catalogue';
import checkout from './checkout';
import content from './content';
import customers from './customers';
import customisations from './customisations';
import delivery from './delivery';
import discounts from './discounts';
import helpDesk from './help-desk';
import input from './input';
import invoices from './invoices';
import layout from './layout';
import legal from './legal';
import mail from './mail';
import orders from './orders';
import payments from './payments';
import priceLists from './price-lists';
import pricing from './pricing';
import privacy from './privacy';
import products from './products';
import savedOrders from './saved-orders';
import search from './search';
import security from './security';
import ui from './ui';

export const messages = {
  ...accounts,
  ...addresses,
  ...basket,
  ...catalogue,
  ...checkout,
  ...content,
  ...customers,
  ...customisations,
  ...delivery,
  ...discounts,
  ...helpDesk,
  ...input,
  ...invoices,
  ...layout,
  ...legal,
  ...mail,
  ...orders,
  ...payments,
  ...priceLists,
  ...pricing,
  ...privacy,
  ...products,
  ...savedOrders,
  ...search,
  ...security,
  ...ui,
};
