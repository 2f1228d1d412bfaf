import { translatorFor, type WordSettings } from '@/db/repositories/words/translators';
import { pathIn } from '@/domain/languages/addresses';
import { languageOf } from '@/domain/languages/language';
import { wordMail, type Mail } from '@/domain/mail/mail';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';

/** A mail in its reader's words, with links that open the shop in the same language. */
export async function forReader(
  shop: WordSettings,
  queued: Mail,
): Promise<{ mail: Mail<string>; t: Translator }> {
  const t = queued.isForStaff ? english(shop) : await translatorFor(shop, queued.language);
  const language = languageOf(shop, queued.language);
  const { action, links, ...mail } = wordMail(t, queued);
  const localised = (link: { label: string; path: string }): typeof link => ({
    ...link,
    path: pathIn(language, link.path),
  });
  return { mail: { ...mail, action: action && localised(action), links: links?.map(localised) }, t };
}
