import type { Grant } from '../access/permissions';
import { typedLine } from '../shared/typed-text';

export interface ApiKey {
  id: number;
  name: string;
  /** The key's last four characters. */
  ending: string;
  permissions: Grant[];
  /** The e-mail address of the user who made it. */
  madeBy: string | null;
  createdAt: Date;
  lastUsedAt: Date | null;
  revokedAt: Date | null;
}

/** Lets people, and tools that scan for leaked secrets, recognise a key. */
export const KEY_PREFIX = 'bespoke_';

export const keyName = typedLine('Give it a name.', 60);

/** The token in an `Authorization` header. The scheme's name may be in any case. */
export function bearerToken(authorization: string | null | undefined): string | undefined {
  return /^Bearer +(\S+)$/i.exec(authorization ?? '')?.[1];
}
