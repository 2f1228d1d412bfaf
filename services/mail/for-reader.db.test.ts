import { beforeEach, expect, test } from 'vitest';
import { savePassword } from '@/db/repositories/accounts/passwords';
import { createSession } from '@/db/repositories/accounts/sessions';
import { findAccount } from '@/db/repositories/accounts/users';
import { withAudience } from '@/infrastructure/http/current-audience';
import { receivedMail } from '@/testing/mail-in-words';
import { accepted } from '@/testing/samples';
import { newCustomer } from '@/testing/shop';
import { requestReset } from '../accounts/passwords';
import { register } from '../accounts/register';
import { askQuestion } from '../help-desk/ask';
import { saveLanguages } from '../languages/save-languages';

const [email, ip] = ['erika@example.com', '127.0.0.1'];

beforeEach(async () => {
  accepted(await saveLanguages(['en-GB', 'de', 'fr', 'ar']));
});

test('a link to confirm an address or reset a password is in the language that it was asked for in', async () => {
  accepted(
    await withAudience({ language: 'de' }, () =>
      register({ email, name: 'Erika', password: 'ein langes Passwort' }, ip),
    ),
  );
  await newCustomer(email);
  accepted(await withAudience({ language: 'fr' }, () => requestReset(email, ip)));
  const [verification, reset] = await receivedMail();
  expect(verification.text).toMatch(/Adresse bestätigen: \S+\/de\/verify\?token=/);
  expect(reset.text).toMatch(/nouveau mot de passe.*\/fr\/reset-password\?token=/s);
});

test('other mail about an account is in the language of its last sign-in', async () => {
  const { user } = await newCustomer(email);
  for (const language of ['de', undefined]) {
    const token = await createSession(await findAccount(email), { language });
    await savePassword(user, 'a hash', token);
  }
  expect((await receivedMail()).map(({ subject }) => subject)).toEqual([
    'Ihr Passwort wurde geändert',
    'Your password has changed',
  ]);
});

test('a question is acknowledged in the language of its form, and from right to left if that is', async () => {
  const question = { name: 'Erika', email, subject: 'Stoff', body: 'Gibt es Muster?', departmentId: null };
  for (const language of ['de', 'ar'])
    accepted(await withAudience({ language }, () => askQuestion(question, { ip, files: [] })));
  const [german, arabic] = await receivedMail();
  expect(german.subject).toBe('Wir haben Ihre Nachricht erhalten [#1]');
  expect(arabic.html).toContain('<html lang="ar" dir="rtl">');
});
