import {
  approveVatNumber,
  findVatRegistration,
  setVatNumber,
  withdrawVatApproval,
  type VatRegistration,
} from '@/db/repositories/customers/vat-numbers';
import { can, type Actor } from '@/domain/access/actor';
import { fail, ok, type Result } from '@/domain/shared/result';
import { compactVatNumber } from '@/domain/tax/reverse-charge';
import { isEuVatNumber, readVatNumber } from '../orders/check-buyer';

export interface VatChange {
  vatNumber: string;
  /** When absent, the same number keeps its approval and a different one has none. */
  approved?: boolean;
}

export async function readVatRegistration(id: number): Promise<Result<VatRegistration>> {
  const found = await findVatRegistration(id);
  return found ? ok(found) : fail('not-found', 'There is no such organisation.');
}

/** Approving a number lets the organisation buy without VAT, so it needs the permission to change tax. */
export async function saveVatNumber(
  actor: Actor,
  id: number,
  { vatNumber: typed, approved }: VatChange,
): Promise<Result<VatRegistration>> {
  if (approved && !can(actor, 'tax:write'))
    return fail('forbidden', 'Only someone who may change tax can approve a VAT number.');
  const read = readVatNumber(typed);
  if (!read.ok) return read;
  const vatNumber = isEuVatNumber(read.value) ? compactVatNumber(read.value) : read.value;
  if (approved && !isEuVatNumber(vatNumber))
    return fail(
      'invalid',
      'The reverse charge needs an EU VAT number with its two letters, such as DE136695976.',
      'vatNumber',
    );

  await setVatNumber(id, vatNumber, actor);
  if (approved) await approveVatNumber(id, vatNumber, actor);
  if (approved === false) await withdrawVatApproval(id, actor);
  return readVatRegistration(id);
}
