import type source from '../en-GB/security';
import type { Differences } from '../translation';

export default {
  signIns: {
    endAnyYouDoNotRecognise: 'If you do not recognize one, end it and change your password.',
  },
  linkedAccounts: {
    youCanSignInWithThese:
      'You can sign in with these. One that you unlink is linked again if it signs in with your email address.',
  },
  secondFactor: {
    requiredOfStaff: 'This store requires a second factor of its staff. Set yours up to use the admin.',
    startAgain: 'Start over',
    pleaseStartAgain: 'Please start over',
  },
  secondFactorProblem: {
    theShopsSecretHasChanged:
      'The store’s secret has changed, so it cannot check your app’s codes. Use a recovery code.',
    onlyForStaff: 'A second factor is for the store’s staff.',
    requiredOfAllStaff: 'This store requires a second factor of all its staff.',
  },
  invitation: {
    joinTheShopsStaff: 'Join the store’s staff',
    forAnotherEmail: 'That invitation is for another email address.',
  },
} satisfies Differences<typeof source>;
