import type source from '../en-GB/ui';
import type { Differences } from '../translation';

export default {
  forms: {
    fileTooLargeForServer:
      'That file is larger than this store’s web server accepts. Please try a smaller one.',
    uploadFailed: 'The upload did not go through. Please try again.',
    unreachable:
      'We could not reach the store, so that may not have been saved. Please check your connection and try again.',
    busy: 'The store is busy with other changes, so that did not go through. Please try again in a moment.',
    foreignForm:
      'That was not saved, because this page is not at the store’s own address. If you run the store, check SITE_URL.',
    updatedAndReloading: 'The store has been updated, so this page is reloading.',
    updatedAndNotSaved:
      'The store has been updated, so that was not saved. Please copy what you typed, and reload the page.',
    updatedAndReloaded:
      'The store was updated while this page was open, so it has reloaded. What you typed is kept, apart from passwords and files. Please check it and try again.',
  },
  errorPages: {
    faultHeading: 'Something went wrong on our end',
    faultText: 'Your cart is safe. Please try again in a moment.',
  },
  serverErrors: {
    outdatedFormHeading: 'The store has just been updated',
    fault: 'Something went wrong on our end. Please try again.',
  },
} satisfies Differences<typeof source>;
