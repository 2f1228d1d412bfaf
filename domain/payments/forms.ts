import { z } from 'zod';
import { ticked } from '../shared/form-fields';
import { typedCount } from '../shared/typed-numbers';
import { typedCode, typedText } from '../shared/typed-text';

export const bankTransferForm = z.object({ bankTransfer: ticked, bankDetails: typedText() });

export const daysToPayForm = z.object({ daysToPay: typedCount(2, 365) });

export const stripeForm = z.object({
  secretKey: typedCode('Enter the key.', 300).regex(
    /^[sr]k_(test|live)_\w+$/,
    'A secret key starts with sk_ or rk_.',
  ),
  webhookSecret: typedCode('Enter the signing secret.', 300).regex(
    /^whsec_\S+$/,
    'A signing secret starts with whsec_.',
  ),
});
