import { can, type PermissionHolder } from '../access/actor';
import { EVERYTHING } from '../access/permissions';
import type { Mail } from '../mail/mail';
import { limits } from '../shared/limits';
import { message } from '../shared/phrase';
import { withReturn } from './return-path';
import { SECURITY_PATH } from './second-factor';

const NOT_YOU = 'If this was not you, you can ignore this message.';

// None of these repeats what a stranger typed, such as a name, since anyone can have them sent to any address.

export function verificationMail(to: string, token: string, next?: string): Mail {
  return {
    to,
    subject: 'Confirm your e-mail address',
    blocks: [
      `Confirm this address to finish making your account. The link works for ${limits.verifyHours} hours.`,
      NOT_YOU,
    ],
    action: { label: 'Confirm my address', path: withReturn(`/verify?token=${token}`, next) },
  };
}

export function alreadyRegisteredMail(to: string): Mail {
  return {
    to,
    subject: 'You already have an account',
    blocks: [
      'Someone asked to make an account with this address, but it has one. If you have forgotten the password, you can choose another.',
      NOT_YOU,
    ],
    action: { label: 'Reset my password', path: '/reset-password' },
  };
}

export function resetMail(to: string, token: string): Mail {
  return {
    to,
    subject: message('resetMail.subject'),
    blocks: [
      message('resetMail.useThisLink', { minutes: limits.resetMinutes }),
      message('resetMail.ignoreIfNotYou'),
    ],
    action: { label: message('resetMail.chooseANewPassword'), path: `/reset-password?token=${token}` },
  };
}

export function passwordChangedMail(to: string): Mail {
  return {
    to,
    subject: 'Your password has changed',
    blocks: [
      'Your password has been changed, and your other devices have been signed out.',
      'If this was not you, reset it now.',
    ],
    action: { label: 'Reset my password', path: '/reset-password' },
  };
}

export function secondFactorMail(to: string, change: 'set up' | 'turned off'): Mail {
  return {
    to,
    subject: `Your second factor has been ${change}`,
    blocks: [
      change === 'set up'
        ? 'Signing in now needs a code from the authenticator app that has just been set up.'
        : 'Signing in no longer needs a code from an authenticator app.',
      'If you did not expect this, reset your password and tell the shop’s administrator.',
    ],
    action: { label: 'See my sign-ins', path: SECURITY_PATH },
  };
}

export function providerLinkedMail(to: string, providerName: string): Mail {
  return {
    to,
    subject: `You can now sign in with ${providerName}`,
    blocks: [
      `An account at ${providerName} with this e-mail address has been used to sign in to your account here.`,
      `If this was not you, secure your account at ${providerName}, and then end the sign-ins that you do not know.`,
    ],
    action: { label: 'See my sign-ins', path: SECURITY_PATH },
  };
}

export function invitationPath(token: string): string {
  return `/register/invitation?token=${token}`;
}

export function invitationMail(to: string, token: string, roleName: string): Mail {
  return {
    to,
    subject: 'You are invited to join the shop’s staff',
    blocks: [
      `You are invited to the role ${roleName}. The link works once, for ${limits.invitationDays} days.`,
      'If you were not expecting this, you can ignore it.',
    ],
    action: { label: 'Accept the invitation', path: invitationPath(token) },
  };
}

/**
 * Someone else's mail, as staff may see it. Its link lets whoever holds it act as the recipient, for example by
 * resetting an administrator's password, so it is shown only to those who already have every permission.
 */
export function withPermittedLink(reader: PermissionHolder, mail: Mail): Mail {
  return can(reader, EVERYTHING) ? mail : { ...mail, action: undefined, links: undefined };
}
