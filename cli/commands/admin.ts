import { Command, Option } from 'commander';
import { findAccount } from '@/db/repositories/accounts/users';
import { roles, type Role } from '@/domain/accounts/user';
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

export const adminCommand = new Command('admin')
  .description('Create an administrator, or reset one’s password and end their sign-ins.')
  .argument('<email>', 'their e-mail address')
  .addOption(new Option('--role <role>', 'give them another role').choices(roles).default('administrator'))
  .action(async (typed: string, { role }: { role: Role }) => {
    const email = emailAsSpelt.safeParse(typed);
    if (!email.success) throw new PlainError(`"${typed}" is not an e-mail address.`);
    await connectDatabase();
    const existing = await findAccount(email.data);
    await printNewPassword(existing?.email ?? readableEmail(email.data), role);
    if (existing && existing.role !== role)
      console.error(
        `Warning: their role was ${existing.role}. To give it back, run this again with --role ${existing.role}.`,
      );
  });
