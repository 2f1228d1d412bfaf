import { createContext, use } from 'react';
import type { Basket } from '@/domain/basket/basket';
import type { FormControl } from '../ui/use-form-action';

/** The basket as the shopper sees it, and the one action that all of its forms share. */
export interface BasketControl extends FormControl {
  basket: Basket;
  /** Set when the lines are a saved order's. */
  savedOrderId?: number;
}

export const BasketContext = createContext<BasketControl | undefined>(undefined);

export function useBasket(): BasketControl {
  const control = use(BasketContext);
  if (!control) throw new Error('A basket form is outside its provider.');
  return control;
}
