import { randomBytes } from 'node:crypto';
import type { Role } from '@/domain/accounts/user';
import { hashPassword } from './password-hash';
import { clearCodeAttempts, clearPasswordAttempts } from './rate-limit';
import { saveStaff } from './save-account';

/** Makes or resets a member of staff, and gives their new password. This is the only time it is known. */
export async function issueStaffPassword(email: string, role: Role): Promise<string> {
  const password = randomBytes(15).toString('base64url');
  await saveStaff(email, role, await hashPassword(password));
  await clearPasswordAttempts(email);
  await clearCodeAttempts(email);
  return password;
}
