import { z } from 'zod';
import { readableEmail } from '../shared/email';
import { typedLine } from '../shared/typed-text';

export const banKinds = {
  email: 'E-mail address',
  domain: 'E-mail domain',
  name: 'Name',
  ip: 'IP address or range',
} as const;

export type BanKind = keyof typeof banKinds;

/** Normalises a name, so that a change of case, spacing, width or invisible marks does not evade a ban. */
export function plainName(name: string): string {
  return name
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .toLowerCase()
    .replace(/\s+/g, ' ')
    .trim();
}

/** Mail to sam+anything@ reaches sam@, so they are one address. */
export function withoutPlusTag(address: string): string {
  return readableEmail(address).replace(/\+[^@]*@/, '@');
}

/** Every ban that would match this person, apart from bans of IP addresses. A ban of a domain covers its subdomains. */
export function bansMatching({ email, names }: { email?: string; names: string[] }): [BanKind, string][] {
  const labels =
    readableEmail(email ?? '')
      .split('@')[1]
      ?.split('.') ?? [];
  return [
    ...(email ? [['email', withoutPlusTag(email)] satisfies [BanKind, string]] : []),
    ...labels.map((_, index): [BanKind, string] => ['domain', labels.slice(index).join('.')]),
    ...names.map((name): [BanKind, string] => ['name', plainName(name)]),
  ];
}

export const newBan = z.object({
  kind: z.enum(Object.keys(banKinds) as BanKind[], 'Choose what to ban.'),
  value: typedLine('Enter what to ban.', 254),
  reason: typedLine(),
});
