import ipaddr from 'ipaddr.js';
import { deleteSessionsOf, listSignedInUsers } from '@/db/repositories/accounts/sessions';
import { anyBan, saveBan } from '@/db/repositories/customers/bans';
import type { Author } from '@/domain/access/actor';
import type { Role } from '@/domain/accounts/user';
import { bansMatching, withoutPlusTag, plainName, type BanKind } from '@/domain/customers/bans';
import { withoutInvisible } from '@/domain/shared/invisible';
import { message } from '@/domain/shared/phrase';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { same } from '@/domain/shared/same';
import { email } from '@/domain/shared/typed-text';

/** Normalises an IP address: one that is IPv4 inside IPv6 becomes IPv4, and an IPv6 zone is dropped. */
function readIp(text: string): string | undefined {
  const [bare = ''] = text.split('%');
  const isPlain = ipaddr.IPv4.isValidFourPartDecimal(bare) || ipaddr.IPv6.isValid(bare);
  return isPlain ? ipaddr.process(bare).toString() : undefined;
}

function readRange(text: string): string | undefined {
  const [start = '', bits, ...rest] = text.split('/');
  const ip = readIp(start);
  if (!ip || bits === undefined) return ip;
  return rest.length === 0 && ipaddr.isValidCIDR(`${ip}/${bits}`) ? `${ip}/${Number(bits)}` : undefined;
}

const readers: Record<BanKind, { example: string; read: (text: string) => string | undefined }> = {
  email: {
    example: 'name@example.com',
    read: (text) => email.transform(withoutPlusTag).safeParse(text).data,
  },
  domain: {
    example: 'example.com',
    read: (text) => email.safeParse(`a@${text.replace(/^\*?[@.]/, '')}`).data?.slice(2),
  },
  name: { example: 'Cheap Pills', read: plainName },
  ip: { example: '203.0.113.7 or 203.0.113.0/24', read: readRange },
};

/** A ban of an IP address matches no account. `findSignedInUser` ends those sign-ins when they are next used from there. */
async function signOutBanned(kind: BanKind, value: string): Promise<void> {
  const caught = (await listSignedInUsers()).filter(
    ({ email, name, role }) =>
      role !== 'administrator' &&
      bansMatching({ email, names: [name] }).some((ban) => same(ban, [kind, value])),
  );
  await deleteSessionsOf(caught.map(({ id }) => id));
}

export async function addBan(
  {
    kind,
    value: typed,
    reason,
  }: {
    kind: BanKind;
    value: string;
    reason: string;
  },
  author?: Author,
): Promise<Result<undefined>> {
  const value = readers[kind].read(kind === 'name' ? typed : withoutInvisible(typed).trim());
  if (!value) return fail('invalid', `Enter one such as ${readers[kind].example}.`, 'value');
  await saveBan({ kind, value, reason }, author);
  await signOutBanned(kind, value);
  return ok(undefined);
}

interface Person {
  email?: string;
  name?: string;
  role?: Role;
}

/**
 * Refuses someone on a ban list, without saying which. They are judged by their account if they have one, and by what
 * they typed. Administrators are exempt, so that a ban can always be lifted.
 */
export async function refuseBanned(
  ip: string,
  person: Person = {},
  typedName?: string,
  typedEmail?: string,
): Promise<Failure | undefined> {
  if (person.role === 'administrator') return undefined;
  const names = [person.name, typedName].flatMap((name) => name || []);
  const candidates = [
    ...bansMatching({ email: person.email, names }),
    ...bansMatching({ email: typedEmail, names: [] }),
  ];
  return (await anyBan(candidates, readIp(ip)))
    ? fail('forbidden', message('account.weCannotAcceptThisFromYou'))
    : undefined;
}
