import type { Shop } from '@/db/schema/settings';
import { resetMail } from '@/domain/accounts/account-mail';
import type { Mail } from '@/domain/mail/mail';

export function sampleMailWith(key: string, _shop: Shop, _language: string): Mail | undefined {
  return [resetMail('sam@example.com', 'example')].find((mail) =>
    JSON.stringify(mail).includes(`"key":"${key}"`),
  );
}
