import { z } from 'zod';
import { message } from '../shared/phrase';
import { schemaError } from '../shared/schema-error';
import { typedCode } from '../shared/typed-text';
import { passwordIfAny } from './requests';

/** Where a user sets up a second factor, and sees their sign-ins. */
export const SECURITY_PATH = '/account/security';

export const RECOVERY_CODE_COUNT = 10;

/** It leaves out 0, 1, l and o, which are easily misread. Its 32 characters divide a byte evenly. */
export const RECOVERY_ALPHABET = '23456789abcdefghijkmnpqrstuvwxyz';

/** A code as it is compared: apps show theirs with a space, and recovery codes are shown with hyphens. */
export function plainCode(typed: string): string {
  return typed.normalize('NFKC').replace(/[\s-]/g, '').toLowerCase();
}

export function inGroupsOfFour(text: string, separator: string): string {
  return text.replace(/.{4}(?=.)/g, `$&${separator}`);
}

/** "Secret" in the field's name keeps a recovery code from being sent back with a refused form. */
const secretCode = typedCode(message('secondFactorProblem.enterTheCode'), 40);

export const codeRequest = z.object({ secretCode });

/** Each thing that a user can do to their own second factor, with the proof that it needs. */
export const secondFactorStep = z.discriminatedUnion(
  'step',
  [
    z.object({ step: z.literal('start'), currentPassword: passwordIfAny }),
    z.object({ step: z.literal('cancel') }),
    z.object({ step: z.literal(['confirm', 'move', 'renew', 'turn-off']), secretCode }),
  ],
  schemaError(message('secondFactorProblem.chooseWhatToDo')),
);

export type SecondFactorStep = z.infer<typeof secondFactorStep>;

/** What a user's own page shows of their second factor. */
export interface SecondFactorState {
  isOn: boolean;
  isRequired: boolean;
  recoveryCodesLeft: number;
  /** The app that is being set up: the URI for its QR code, and the same key for typing. */
  setup?: { uri: string; key: string };
}
