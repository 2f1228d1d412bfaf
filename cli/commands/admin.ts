import { Command, Option } from 'commander';
import { findAccount } from '@/db/repositories/accounts/users';
import { roles, type Role } from '@/domain/accounts/user';
import { readableEmail } from '@/domain/shared/email';
import { emailAsSpelt } from '@/domain/shared/typed-text';
import { PlainError } from '@/infrastructure/plain-error';
import { issueStaffPassword } from '@/services/accounts/staff';
import { connectDatabase } from '../connect-database';

export async function printNewPassword(address: string, role: Role): Promise<void> {
  const password = await issueStaffPassword(address, role);
  console.log(
    `Sign in as the ${role} ${address}. The password is shown only this once.\nPassword: ${password}`,
  );
}

export const adminCommand = new Command('admin')
  .description('Create an administrator, or reset one’s password and end their sign-ins.')
  .argument('<email>', 'their e-mail address')
  .addOption(new Option('--role <role>', 'give them another role').choices(roles).default('administrator'))
  .action(async (typed: string, { role }: { role: Role }) => {
    const address = emailAsSpelt.safeParse(typed);
    if (!address.success) throw new PlainError(`"${typed}" is not an e-mail address.`);
    await connectDatabase();
    const before = await findAccount(address.data);
    await printNewPassword(before?.email ?? readableEmail(address.data), role);
    if (before && before.role !== role)
      console.error(
        `Warning: their role was ${before.role}. To give it back, run this again with --role ${before.role}.`,
      );
  });
