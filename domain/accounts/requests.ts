import { z } from 'zod';
import { limits } from '../shared/limits';
import { message } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { email, emailAsSpelt, typedCode, typedLine } from '../shared/typed-text';

const MAX_PASSWORD = 200;

const NO_PASSWORD = schemaError(message('password.enterYourPassword'));

/** A password is normalised, so that an accent typed on a phone matches the same one typed on a desktop. */
const password = z
  .string(NO_PASSWORD)
  .normalize('NFKC')
  .max(MAX_PASSWORD, schemaError(message('input.tooLong', { max: MAX_PASSWORD })));
const currentPassword = password.min(1, NO_PASSWORD);
/** Someone who signs in through a provider may have no password, so `confirmPassword` decides whether one is needed. */
export const passwordIfAny = password.default('');
const newPassword = password.min(
  limits.shortestPassword,
  schemaError(message('input.useAtLeast', { count: limits.shortestPassword })),
);
const token = typedCode(message('account.thatLinkIsIncomplete'));

export const registration = z.object({
  name: typedLine(message('account.enterYourName')),
  email,
  password: newPassword,
});
export const newInvitation = z.object({ email, role: typedLine('Choose a role.') });
export const invitedRegistration = z.object({
  token,
  name: typedLine(message('account.enterYourName')),
  password: newPassword,
});
export const verification = z.object({ token, password: currentPassword });
export const credentials = z.object({ email: emailAsSpelt, password: currentPassword });
export const resetRequest = z.object({ email: emailAsSpelt });
export const passwordReset = z.object({ token, password: newPassword });
export const passwordChange = z.object({ currentPassword: passwordIfAny, password: newPassword });
export const accountDeletion = z.object({ confirmPassword: passwordIfAny });
