import { loadTerms } from '@/db/repositories/basket/terms';
import { editCatalogue } from '@/db/repositories/catalogue/edit-catalogue';
import { startHomeDelivery } from '@/db/repositories/delivery/start-home-delivery';
import { getShop, updateShop } from '@/db/repositories/settings/settings';
import type { Author } from '@/domain/access/actor';
import { untouchedDelivery } from '@/domain/delivery/free-worldwide';
import type { FirstRun } from '@/domain/settings/first-run';
import { countryName } from '@/domain/shared/countries';
import { fail, type Result } from '@/domain/shared/result';
import { setLanguages } from '../languages/save-languages';
import { keepingFigures, switchCurrency } from './switch-currency';

/** Saves a new shop's first answers, all or nothing. Any prices that it has already keep their figures. */
export function finishFirstRun(
  { currency, language, delivery, ...settings }: FirstRun,
  author?: Author,
): Promise<Result<undefined>> {
  return editCatalogue({ confirmed: true }, async (tx) => {
    const shop = await getShop(tx);
    if (!shop.awaitsFirstRun)
      return fail('conflict', 'This shop has been set up already. Change it under Settings.');
    const finishSwitch = await switchCurrency(tx, keepingFigures(currency), author);
    const languages = [language, ...shop.languages.slice(1).filter((tag) => tag !== language)];
    const saved = await setLanguages(tx, languages, author);
    if (!saved.ok) return saved;
    await updateShop(tx, settings, author);
    await updateShop(tx, { awaitsFirstRun: false });

    const method = untouchedDelivery((await loadTerms(tx)).zones);
    if (method && delivery) {
      const zone = { name: countryName(settings.country, 'en'), places: [{ country: settings.country }] };
      await startHomeDelivery(tx, method, zone, delivery, author);
    }
    return finishSwitch();
  });
}
