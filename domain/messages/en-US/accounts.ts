import type source from '../en-GB/accounts';
import type { Differences } from '../translation';

export default {
  account: {
    email: 'Email',
    checkYourEmail: 'Check your email',
    mailWaitsInOutbox:
      'This store has no mail server yet, so its mail waits in the outbox, where an administrator can read it.',
    weCannotAcceptThisFromYou: 'We cannot accept this from you. If that seems wrong, please call the store.',
  },
  signIn: {
    yourOrdersOnAnyDevice: 'Your orders, saved orders and cart, on any device.',
    forgottenYourPassword: 'Forgot your password?',
    emailAndPasswordDoNotMatch:
      'That email address and password do not match an account. If you have just registered, use the link that we sent you first.',
    providerHasNotVerifiedEmail:
      'That provider has not verified your email address, so we cannot use it. Verify it there, or sign in with a password.',
    cancelledOrTookTooLong: 'That sign-in was canceled or took too long. Please try again.',
  },
  password: {
    firstSetAPassword: 'To be sure that it is you, first <link>set a password by email</link>.',
    firstSignInOrSetAPassword:
      'To be sure that it is you, first sign in again, or <link>set a password by email</link>.',
  },
} satisfies Differences<typeof source>;
