import { listOutbox } from '@/db/repositories/mail/outbox';
import { getShop } from '@/db/repositories/settings/settings';
import { forReader } from '@/services/mail/for-reader';
import { renderMail } from '@/services/mail/render-mail';

/** The mail that is waiting, oldest first, as each reader will get it. No-break spaces in its text are plain ones. */
export async function receivedMail() {
  const shop = await getShop();
  const { items } = await listOutbox(1, 1_000);
  return Promise.all(
    items.toReversed().map(async (item) => {
      const { mail, t } = await forReader(shop, item.mail);
      const { text, html } = renderMail(mail, shop.name, t);
      return { to: mail.to, subject: mail.subject, text: text.replaceAll('\u00a0', ' '), html };
    }),
  );
}
