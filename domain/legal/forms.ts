import { z } from 'zod';
import { ticked } from '../shared/form-fields';
import { readId } from '../shared/ids';
import { typedCount } from '../shared/typed-numbers';

const pageId = z.string().transform((text) => readId(text) || null);

export const legalForm = z.object({
  termsPageId: pageId,
  privacyPageId: pageId,
  returnsPageId: pageId,
  imprintPageId: pageId,
  termsTickBox: ticked,
  withdrawalForm: ticked,
  invoiceRetentionYears: typedCount(1, 30).pipe(z.number('Enter a number of years.')),
});
