import { getShop } from '@/db/repositories/settings/settings';
import { translatorFor } from '@/db/repositories/words/translators';
import { fail, ok, type Result } from '@/domain/shared/result';
import { wordingFault } from '@/domain/words/check-wording';
import { compileCatalogue } from '@/domain/words/compile';
import { examplesOf } from '@/domain/words/example';
import { createTranslator } from '@/domain/words/translator';
import { tidyWording, type WordingPreview } from '@/domain/words/wordings';
import { renderMail } from '../mail/render-mail';
import { sampleMailWith } from './sample-mail';

/** How a text would read if it were saved, by itself and in a mail that has it. */
export async function previewWording(
  language: string,
  key: string,
  typed: string,
): Promise<Result<WordingPreview>> {
  const text = tidyWording(typed);
  const fault = wordingFault(key, text);
  if (fault) return fail('invalid', fault);

  const shop = await getShop();
  const saved = await translatorFor(shop, language);
  const [section = ''] = key.split('.');
  const changed = text ? compileCatalogue({ [key]: text })[section] : {};
  const t = createTranslator(
    { ...saved.catalogue, [section]: { ...saved.catalogue[section], ...changed } },
    saved,
  );
  const mail = sampleMailWith(key, shop, t.language);
  return ok({
    examples: examplesOf(t, key),
    mail: mail && { subject: t.say(mail.subject), html: renderMail(mail, shop.name, t).html },
  });
}
