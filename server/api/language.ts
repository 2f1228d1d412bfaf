import { getPublicShop } from '@/db/repositories/settings/settings';
import { findLanguage } from '@/domain/languages/language';
import { fail, ok, type Result } from '@/domain/shared/result';
import type { Route } from './route';

/** How OpenAPI describes `?language=`. */
export const LANGUAGE_PARAMETER = {
  name: 'language',
  in: 'query',
  required: false,
  description:
    'One of the shop’s languages, such as de, for names, labels and messages. The default is its first.',
  schema: { type: 'string' },
};

/** The admin API reads and writes what the owner wrote, so it has no language. */
export function takesLanguage({ path }: Pick<Route, 'path'>): boolean {
  return !path.startsWith('/admin/');
}

/** The language that a request asks for, or undefined for the shop's first. */
export async function readApiLanguage(route: Route, url: URL): Promise<Result<string | undefined>> {
  const wanted = url.searchParams.get('language');
  if (!wanted || !takesLanguage(route)) return ok(undefined);
  const { languages } = await getPublicShop();
  const tag = findLanguage(languages, wanted);
  if (tag) return ok(tag === languages[0] ? undefined : tag);
  const detail = `This shop has no language “${wanted.slice(0, 40)}”. It has ${languages.join(', ')}.`;
  return fail('invalid', detail, 'language');
}
