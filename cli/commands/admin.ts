import { Command } from 'commander';
import { listRoles } from '@/db/repositories/accounts/roles';
import { findSecondFactor } from '@/db/repositories/accounts/second-factors';
import { findAccount } from '@/db/repositories/accounts/users';
import type { Role } from '@/domain/accounts/user';
import { readableEmail } from '@/domain/shared/email';
import { emailAsSpelt } from '@/domain/shared/typed-text';
import { PlainError } from '@/infrastructure/plain-error';
import { issueStaffPassword } from '@/services/accounts/staff';
import { connectDatabase } from '../connect-database';

export async function printNewPassword(email: string, role: Role): Promise<void> {
  const password = await issueStaffPassword(email, role);
  console.log(
    `Sign in as the ${role} ${email}. The password is shown only this once.\nPassword: ${password}`,
  );
}

/** A role can be named by its key, or by its name in /admin. */
async function findRole(typed: string): Promise<Role> {
  const roles = await listRoles();
  const found =
    roles.find(({ key }) => key === typed) ??
    roles.find(({ name }) => name.toLowerCase() === typed.toLowerCase());
  if (found) return found.key;
  throw new PlainError(`"${typed}" is not a role. The roles are ${roles.map(({ key }) => key).join(', ')}.`);
}

export const adminCommand = new Command('admin')
  .description('Create an administrator, or reset one’s password and second factor and end their sign-ins.')
  .argument('<email>', 'their e-mail address')
  .option('--role <role>', 'give them another role, such as editor, workshop or support', 'administrator')
  .action(async (typed: string, options: { role: string }) => {
    const email = emailAsSpelt.safeParse(typed);
    if (!email.success) throw new PlainError(`"${typed}" is not an e-mail address.`);
    await connectDatabase();
    const role = await findRole(options.role);
    const existing = await findAccount(email.data);
    const hadSecondFactor = existing && (await findSecondFactor(existing.id));
    await printNewPassword(existing?.email ?? readableEmail(email.data), role);
    if (hadSecondFactor)
      console.error(
        'Their second factor and recovery codes are removed. They can set up another at /account/security.',
      );
    if (existing && existing.role !== role)
      console.error(
        `Warning: their role was ${existing.role}. To give it back, run this again with --role ${existing.role}.`,
      );
  });
