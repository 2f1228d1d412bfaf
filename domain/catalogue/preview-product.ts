import { valuesOf } from '../customisations/option-parts';
import type { Product } from '../products/product';
import type { Offer } from './offer';

/** The product as it would be if the offer were saved. Its ids are made up, and only need to be distinct. */
export function previewProduct(
  product: Pick<Product, 'id' | 'path' | 'url' | 'name' | 'images' | 'priceHistory'>,
  offer: Offer,
): Product {
  const { price, prices, terms = {}, sku, picture, stock, backorder } = offer;
  const variants = offer.variants?.length ? offer.variants : [{ options: {}, stock, backorder }];
  return {
    ...product,
    versionId: product.id,
    available: true,
    delivered: true,
    price,
    prices,
    terms,
    sku,
    picture,
    options: offer.options.map((option, index) => {
      const id = product.id * 100 + index;
      const values = valuesOf(option).map((value, place) => ({
        ...value,
        id: id * 1_000 + place,
        retired: false,
      }));
      return { ...option, id, required: option.required ?? false, retired: false, values };
    }),
    variants: variants.map((variant, index) => ({
      ...variant,
      id: product.id * 10_000 + index,
      backorder: variant.backorder ?? false,
    })),
  };
}
