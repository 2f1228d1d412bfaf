import { can, type PermissionHolder } from '../access/actor';
import { EVERYTHING } from '../access/permissions';
import type { Mail } from '../mail/mail';
import { limits } from '../shared/limits';
import { message } from '../shared/phrase';
import { withReturn } from './return-path';
import { SECURITY_PATH } from './second-factor';

const NOT_YOU = message('accountMail.ignoreIfNotYou');

// None of these repeats what a stranger typed, such as a name, since anyone can have them sent to any address.

export function verificationMail(to: string, token: string, next?: string): Mail {
  return {
    to,
    subject: message('accountMail.verifySubject'),
    blocks: [message('accountMail.confirmToFinish', { hours: limits.verifyHours }), NOT_YOU],
    action: {
      label: message('accountMail.confirmMyAddress'),
      path: withReturn(`/verify?token=${token}`, next),
    },
  };
}

export function alreadyRegisteredMail(to: string): Mail {
  return {
    to,
    subject: message('accountMail.registeredSubject'),
    blocks: [message('accountMail.addressHasAnAccount'), NOT_YOU],
    action: { label: message('accountMail.resetMyPassword'), path: '/reset-password' },
  };
}

export function resetMail(to: string, token: string): Mail {
  return {
    to,
    subject: message('resetMail.subject'),
    blocks: [message('resetMail.useThisLink', { minutes: limits.resetMinutes }), NOT_YOU],
    action: { label: message('resetMail.chooseANewPassword'), path: `/reset-password?token=${token}` },
  };
}

export function passwordChangedMail(to: string): Mail {
  return {
    to,
    subject: message('accountMail.changedSubject'),
    blocks: [message('accountMail.yourPasswordHasBeenChanged'), message('accountMail.resetIfNotYou')],
    action: { label: message('accountMail.resetMyPassword'), path: '/reset-password' },
  };
}

export function secondFactorMail(to: string, change: 'set up' | 'turned off'): Mail {
  return {
    to,
    subject:
      change === 'set up' ? message('accountMail.factorOnSubject') : message('accountMail.factorOffSubject'),
    blocks: [
      change === 'set up' ? message('accountMail.codeNowNeeded') : message('accountMail.codeNoLongerNeeded'),
      message('accountMail.resetIfUnexpected'),
    ],
    action: { label: message('accountMail.seeMySignIns'), path: SECURITY_PATH },
  };
}

export function providerLinkedMail(to: string, provider: string): Mail {
  return {
    to,
    subject: message('accountMail.linkedSubject', { provider }),
    blocks: [
      message('accountMail.providerWasUsed', { provider }),
      message('accountMail.secureProviderIfNotYou', { provider }),
    ],
    action: { label: message('accountMail.seeMySignIns'), path: SECURITY_PATH },
  };
}

export function invitationPath(token: string): string {
  return `/register/invitation?token=${token}`;
}

export function invitationMail(to: string, token: string, roleName: string): Mail {
  return {
    to,
    isForStaff: true,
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
