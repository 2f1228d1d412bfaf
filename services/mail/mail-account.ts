import { can, type PermissionHolder } from '@/domain/access/actor';
import { EVERYTHING } from '@/domain/access/permissions';
import { isSameAccount, type MailAccount, type TypedAccount } from '@/domain/mail/mail-server';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { isLoopback, type Connection } from '@/infrastructure/mail/connection';
import { seal, unseal } from '@/infrastructure/seal';

type SealedAccount = MailAccount & { sealedPassword: string };

export const PASSWORD_LOST =
  'The saved password cannot be read, because the shop’s secret has changed. Enter it again.';

/** Whoever chooses where mail goes, or whose mail staff see, can read the links that reset passwords. */
export function refuseUnlessAdministrator(actor: PermissionHolder): Failure | undefined {
  return can(actor, EVERYTHING)
    ? undefined
    : fail('forbidden', 'Only an administrator can change the mail settings.');
}

export function sealAccount({ host, port, security, username, password }: Connection): SealedAccount {
  return { host, port, security, username, sealedPassword: seal(password) };
}

/** Undefined if the password was sealed with another secret. */
export function unsealAccount(saved: SealedAccount): Connection | undefined {
  const { host, port, security, username } = saved;
  const password = unseal(saved.sealedPassword);
  return password === undefined ? undefined : { host, port, security, username, password };
}

/** The connection that a form describes. The saved password goes only to the server that it was typed for. */
export function connectionFrom(typed: TypedAccount, saved?: SealedAccount): Result<Connection> {
  const { host, port, security, username, password } = typed;
  if (password && !username) return fail('invalid', 'Enter the user name for this password.', 'username');
  if (username && security === 'none' && !isLoopback(host))
    return fail('invalid', 'The password would travel unencrypted. Choose SSL/TLS or STARTTLS.', 'security');
  if (password || !username) return ok({ host, port, security, username, password });

  if (!saved?.username) return fail('invalid', 'Enter the password.', 'password');
  if (!isSameAccount(saved, typed))
    return fail('invalid', 'Enter the password again, since the details above have changed.', 'password');
  const connection = unsealAccount(saved);
  return connection ? ok(connection) : fail('invalid', PASSWORD_LOST, 'password');
}
