import { deleteAccount } from '@/db/repositories/privacy/delete-account';
import type { User } from '@/domain/accounts/user';
import type { Result } from '@/domain/shared/result';
import { confirmPassword } from '../accounts/check-password';
import { deleteUnusedAttachments } from '../help-desk/attachments';
import { deleteUploadFiles } from '../uploads/upload-files';

export async function closeAccount(
  user: User,
  password: string,
  ip: string,
  sessionToken?: string,
): Promise<Result<unknown>> {
  const confirmed = await confirmPassword(user.email, password, 'confirmPassword', ip, sessionToken);
  const deleted = confirmed.ok ? await deleteAccount(user) : confirmed;
  if (deleted.ok) await Promise.all([...deleted.value.map(deleteUploadFiles), deleteUnusedAttachments()]);
  return deleted;
}
