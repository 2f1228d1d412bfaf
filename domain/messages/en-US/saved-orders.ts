import type source from '../en-GB/saved-orders';
import type { Differences } from '../translation';

export default {
  savedOrders: {
    keepForLaterIntro: 'Save this cart under a name, to reorder or to share.',
    saveBasket: 'Save this cart',
    nothingSavedAdvice: 'Save a cart under a name, and you can reorder it, or share it, whenever you like.',
    goToBasket: 'Go to your cart',
    sharedWithColleagues: 'Shared with coworkers',
    sharedBothWays: 'Shared with coworkers and by link',
    emptyAdvice: 'Fill your cart and save that instead.',
    colleagues: 'Coworkers',
    makeLink: 'Create a link',
    nothingToSave: 'Your cart is empty, so there is nothing to save.',
  },
} satisfies Differences<typeof source>;
