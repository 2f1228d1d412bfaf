import { can, canAny, type PermissionHolder } from '@/domain/access/actor';
import { areaOfType, logReaders, type Area } from '@/domain/access/permissions';
import type { TypeInfo } from '@/domain/content/fields';
import { translationReaders } from '@/domain/translations/sections';

/** A link's name, its path below /admin, and the area that a user must be able to read in order to see it. */
type MenuLink = [name: string, path: string, area?: Area];

/** The name and path of each link that the user may open. */
type Links = Record<string, string>;

function permitted(user: PermissionHolder, links: MenuLink[]): Links {
  return Object.fromEntries(
    links.filter(([, , area]) => !area || can(user, `${area}:read`)).map(([name, path]) => [name, path]),
  );
}

export function settingsTabsFor(user: PermissionHolder): Links {
  return permitted(user, [
    ['Checklist', '/settings', 'settings'],
    ['Business', '/settings/business', 'settings'],
    ['Languages', '/settings/languages', 'settings'],
    ['Delivery', '/settings/delivery', 'delivery'],
    ['Tax', '/settings/tax', 'tax'],
    ['Price lists', '/settings/price-lists', 'settings'],
    ['Payments', '/settings/payments', 'settings'],
    ['Legal', '/settings/legal', 'settings'],
    ['Mail', '/settings/mail', 'settings'],
    ['Help desk', '/settings/help-desk', 'settings'],
    ['Bans', '/settings/bans', 'settings'],
    ['Features', '/settings/features', 'settings'],
  ]);
}

/** The menu's links under each heading. A heading with nothing that the user may open is left out. */
export function sectionsFor(
  user: PermissionHolder,
  types: TypeInfo[],
  languages: string[],
): Record<string, Links> {
  const contentLists = ({ fixed }: { fixed: boolean }): MenuLink[] =>
    types
      .filter(({ fixedType = false }) => fixedType === fixed)
      .map(({ type, plural }) => [plural, `/content/${type}`, areaOfType(type)]);
  const onlyIf = (isShown: boolean, link: MenuLink): MenuLink[] => (isShown ? [link] : []);
  const [firstSettingsTab = ''] = Object.values(settingsTabsFor(user));
  const sections = {
    Shop: permitted(user, [
      ['Overview', ''],
      ['Orders', '/orders', 'work'],
      ['Customers', '/customers', 'customers'],
      ['Help desk', '/help-desk', 'tickets'],
      ...contentLists({ fixed: true }),
      ['Stock', '/stock', 'stock'],
      ['Customisations', '/customisations', 'customisations'],
      ['Discounts', '/discounts', 'discounts'],
      ...onlyIf(canAny(user, logReaders), ['Change log', '/changes']),
    ]),
    Content: permitted(user, [
      ...contentLists({ fixed: false }),
      ['Media', '/media', 'media'],
      ['Comments', '/comments', 'comments'],
      ['Appearance', '/appearance', 'content'],
      ...onlyIf(languages.length > 1 && canAny(user, translationReaders), ['Translations', '/translations']),
      ['Words', '/words', 'words'],
    ]),
    Administration: permitted(user, [
      ...onlyIf(firstSettingsTab !== '', ['Settings', firstSettingsTab]),
      ['Import and export', '/import', 'imports'],
      ['Users', '/users', 'users'],
      ['Groups', '/groups', 'users'],
      ['API keys', '/api-keys', 'keys'],
      ['Webhooks', '/webhooks', 'webhooks'],
      ['Outbox', '/outbox', 'outbox'],
    ]),
  };
  return Object.fromEntries(Object.entries(sections).filter(([, links]) => Object.keys(links).length > 0));
}
