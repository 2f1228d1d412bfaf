import { z } from 'zod';
import { limits } from '../shared/limits';
import { message } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { email, emailAsSpelt, typedCode, typedLine } from '../shared/typed-text';

const MAX_PASSWORD = 200;

/** A password is normalised, so that an accent typed on a phone matches the same one typed on a desktop. */
const password = z
  .string('Enter your password.')
  .normalize('NFKC')
  .max(MAX_PASSWORD, `Use at most ${MAX_PASSWORD} characters.`);
const currentPassword = password.min(1, 'Enter your password.');
/** Someone who signs in through a provider may have no password, so `confirmPassword` decides whether one is needed. */
export const passwordIfAny = password.default('');
const newPassword = password.min(
  limits.shortestPassword,
  schemaError(message('input.useAtLeast', { count: limits.shortestPassword })),
);
const token = typedCode('That link is incomplete.');

export const registration = z.object({ name: typedLine('Enter your name.'), email, password: newPassword });
export const newInvitation = z.object({ email, role: typedLine('Choose a role.') });
export const invitedRegistration = z.object({
  token,
  name: typedLine('Enter your name.'),
  password: newPassword,
});
export const verification = z.object({ token, password: currentPassword });
export const credentials = z.object({ email: emailAsSpelt, password: currentPassword });
export const resetRequest = z.object({ email: emailAsSpelt });
export const passwordReset = z.object({ token, password: newPassword });
export const passwordChange = z.object({ currentPassword: passwordIfAny, password: newPassword });
export const accountDeletion = z.object({ confirmPassword: passwordIfAny });
