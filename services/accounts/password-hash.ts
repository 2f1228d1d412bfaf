import { hash, verify } from '@node-rs/argon2';

/** Argon2id, with the library's defaults: 19 MiB and two passes. */
export function hashPassword(password: string): Promise<string> {
  return hash(password);
}

/** It takes just as long when there is no hash to check against, so that timing does not reveal who has an account. */
export async function isPasswordOf(
  owner: { passwordHash: string | null } | undefined,
  password: string,
): Promise<boolean> {
  if (owner?.passwordHash) return verify(owner.passwordHash, password);
  await hash(password);
  return false;
}
