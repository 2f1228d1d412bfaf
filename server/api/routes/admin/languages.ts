import { z } from 'zod';
import { lockCatalogue } from '@/db/repositories/products/lock-catalogue';
import { getShop } from '@/db/repositories/settings/settings';
import { languageList } from '@/domain/languages/tags';
import { ok, type Result } from '@/domain/shared/result';
import { saveLanguages } from '@/services/languages/save-languages';
import { adminRoute } from '../../admin/admin-route';
import { jsonBody } from '../../bodies';

const settings = z
  .strictObject({ languages: languageList.describe('BCP 47 tags. Content is written in the first.') })
  .meta({ id: 'Languages' });

const ofSettings = { path: '/languages', tag: 'Languages', answer: settings };

async function readLanguages(): Promise<Result<z.infer<typeof settings>>> {
  return ok({ languages: (await getShop()).languages });
}

export const languageRoutes = [
  adminRoute({
    ...ofSettings,
    method: 'GET',
    summary: 'Read the shop’s languages',
    scope: 'settings:read',
    handle: readLanguages,
  }),
  adminRoute({
    ...ofSettings,
    method: 'PUT',
    summary: 'Set the shop’s languages',
    scope: 'settings:write',
    body: jsonBody(settings),
    async current(_input, tx) {
      await lockCatalogue(tx);
      return readLanguages();
    },
    async handle({ caller, body }) {
      const saved = await saveLanguages(body.languages, caller);
      return saved.ok ? readLanguages() : saved;
    },
  }),
];
