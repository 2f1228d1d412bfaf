import { loadTerms } from '@/db/repositories/basket/terms';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { readDocument } from '@/db/repositories/content/documents';
import { findHomePageId } from '@/db/repositories/content/read-content';
import { startHomeDelivery } from '@/db/repositories/delivery/start-home-delivery';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import { translatorFor } from '@/db/repositories/words/translators';
import type { Database } from '@/db/transaction';
import type { Author } from '@/domain/access/actor';
import { untouchedDelivery } from '@/domain/delivery/free-worldwide';
import type { FirstRun } from '@/domain/settings/first-run';
import { countryName } from '@/domain/shared/countries';
import { fail, type Result } from '@/domain/shared/result';
import { english } from '@/domain/words/english';
import type { Translator } from '@/domain/words/translator';
import { saveVersion } from '../content/steps/save-version';
import { setLanguages } from '../languages/save-languages';
import { keepingFigures, switchCurrency } from './switch-currency';

/** A new shop comes with an English tagline and home page. Those that the owner has not changed take its language. */
async function rewordDefaults(tx: Database, t: Translator, author?: Author): Promise<void> {
  if ((await getShop(tx)).tagline === english()('newShop.tagline'))
    await updateShop(tx, { tagline: t('newShop.tagline') });
  const homeId = await findHomePageId(tx);
  const home = homeId ? await readDocument(tx, homeId) : undefined;
  const name = t('layout.home');
  if (home?.live.name === english()('layout.home') && home.live.name !== name)
    await saveVersion(tx, home.definition, home.row.id, { ...home.live, name }, author);
}

async function setUpDelivery(
  tx: Database,
  { country, delivery }: Pick<FirstRun, 'country' | 'delivery'>,
  t: Translator,
  author?: Author,
): Promise<void> {
  const method = untouchedDelivery((await loadTerms(tx)).zones);
  if (!method || !delivery) return;
  const zone = { name: countryName(country, 'en'), places: [{ country }] };
  await startHomeDelivery(tx, { id: method.id, name: t('newShop.deliveryMethod') }, zone, delivery, author);
}

/** Saves a new shop's first answers, all or nothing. Any prices that it has already keep their figures. */
export function finishFirstRun(
  { currency, language, delivery, ...settings }: FirstRun,
  author?: Author,
): Promise<Result<undefined>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const { awaitsFirstRun, languages } = await getShop(tx);
    if (!awaitsFirstRun)
      return fail('conflict', 'This shop has been set up already. Change it under Settings.');
    const others = languages.slice(1).filter((tag) => tag !== language);
    const set = await setLanguages(tx, [language, ...others], author);
    if (!set.ok) return set;
    await updateShop(tx, settings, author);
    await updateShop(tx, { awaitsFirstRun: false });
    const finishSwitch = await switchCurrency(tx, keepingFigures(currency), author);

    const t = await translatorFor(await getShop(tx), language, tx);
    await rewordDefaults(tx, t, author);
    await setUpDelivery(tx, { country: settings.country, delivery }, t, author);
    return finishSwitch();
  });
}
