import { defineConfig } from 'bespoke-shop';
import { parcelSize } from './parcel-size';
import { payOnCollection } from './pay-on-collection';

export default defineConfig({
  paymentMethods: [payOnCollection],
  deliveryCalculators: [parcelSize],
});
