import { TOTP } from 'otpauth';
import { pool } from '@/db/client';
import { createSession, findSessionUser } from '@/db/repositories/accounts/sessions';
import { findAccount } from '@/db/repositories/accounts/users';
import { changeSecondFactor, describeSecondFactor } from '@/services/accounts/change-second-factor';
import { issueStaffPassword } from '@/services/accounts/staff';
import { accepted } from './samples';

export const IP = '192.0.2.1';

/** What an authenticator app shows for a key, now or some 30-second steps from now. */
export function appCode(key: string, steps = 0) {
  return new TOTP({ secret: key.replaceAll(' ', '') }).generate({ timestamp: Date.now() + steps * 30_000 });
}

/** Another session of an account that exists. */
export async function newSession(email: string, options = {}) {
  const token = (await createSession((await findAccount(email))!, options))!;
  return { token, user: (await findSessionUser(token))! };
}

export async function newStaff(role = 'administrator', email = `${role}@example.com`) {
  const password = await issueStaffPassword(email, role);
  return { email, password, session: await newSession(email) };
}

/** A member of staff who has set up a second factor. The code of the present step is used up. */
export async function newStaffWithFactor(role?: string, email?: string) {
  const staff = await newStaff(role, email);
  const { session, password } = staff;
  accepted(await changeSecondFactor(session, { step: 'start', currentPassword: password }, IP));
  const { key } = (await describeSecondFactor(session, 'Shop'))!.setup!;
  const firstCode = appCode(key);
  const { recoveryCodes } = accepted(
    await changeSecondFactor(session, { step: 'confirm', secretCode: firstCode }, IP),
  );
  return { ...staff, key, firstCode, recoveryCodes: recoveryCodes! };
}

export const identity = {
  provider: 'openid-1',
  issuer: 'https://id.example',
  subject: '1001',
  name: 'Sam Lee',
  verifiedEmail: 'sam@example.com',
};

/** Stores a provider that is never asked anything. */
export async function addProvider(key = identity.provider) {
  await pool()`insert into sign_in_providers values (${key}, 'Guild', ${identity.issuer}, 'shop', 'sealed')`;
}
