import type { Shop } from '@/db/schema/settings';
import type { Values } from '@/domain/content/fields';
import type { Item } from '@/domain/content/item';
import type { Product } from '@/domain/products/product';
import type { FormAction } from '../../ui/form-state';

/** The props of a type's own view. The view is drawn between the picture and the body. */
export interface ViewProps<Own = Values> {
  item: Item<Own>;
  shop: Shop;
  /** Set when the item has a price. */
  product?: Product;
  addToBasket: FormAction;
}
