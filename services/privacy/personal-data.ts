import { deleteAccount } from '@/db/repositories/privacy/delete-account';
import { eraseGuest } from '@/db/repositories/privacy/erase-customer';
import { exportAccount } from '@/db/repositories/privacy/export-account';
import { exportCustomer } from '@/db/repositories/privacy/export-customer';
import { findPerson } from '@/db/repositories/privacy/find-person';
import { fail, type Result } from '@/domain/shared/result';
import { deleteUnusedAttachments } from '../help-desk/attachments';
import { deleteUploadFiles } from '../uploads/upload-files';

// What an administrator does when a customer, with or without an account, asks for their data or for its erasure.

export async function exportPersonalData(entityId: number): Promise<object | undefined> {
  const person = await findPerson(entityId);
  return person && (person.user ? exportAccount(person.user) : exportCustomer(person));
}

export async function erasePersonalData(entityId: number): Promise<Result<unknown>> {
  const person = await findPerson(entityId);
  if (!person) return fail('not-found', 'There is no such customer.');
  if (person.user && person.user.role !== 'customer')
    return fail('conflict', 'This is a member of staff. Make them a customer under Users first.');
  const erased = await (person.user ? deleteAccount(person.user) : eraseGuest(person.email));
  if (erased.ok) await Promise.all([...erased.value.map(deleteUploadFiles), deleteUnusedAttachments()]);
  return erased;
}
