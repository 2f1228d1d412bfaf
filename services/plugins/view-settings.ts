import { listStoredSettings } from '@/db/repositories/plugins/plugin-settings';
import { getPublicShop } from '@/db/repositories/settings/settings';
import type { StoredSettings } from '@/db/schema/plugins';
import type { Terms } from '@/domain/basket/quote';
import type { SettingsView } from '@/domain/plugins/fields';
import type { Plugin, PluginKind } from '@/domain/plugins/plugin';
import { formatInstant } from '@/domain/shared/dates';
import { installedOfKind } from './installed';
import { secretsOf, settingFields, setUp } from './set-up';

const CONSEQUENCES: Record<PluginKind, string> = {
  payment: 'shoppers are not offered it',
  delivery: 'shoppers are not offered this method',
  tax: 'no order can be placed',
  event: 'it is told of no events',
};

async function findProblem(stored: StoredSettings, plugin?: Plugin): Promise<string | undefined> {
  const { kind, code, enabled, fault, faultAt } = stored;
  if (!enabled) return undefined;
  if (!plugin) return `The plug-in “${code}” is no longer installed, so ${CONSEQUENCES[kind]}.`;
  if (!setUp(plugin, stored))
    return `The plug-in “${plugin.name}” needs its settings entered again. Until then, ${CONSEQUENCES[kind]}.`;
  if (!faultAt) return undefined;
  const when = formatInstant(faultAt, await getPublicShop());
  return `The plug-in “${plugin.name}” ${fault} on ${when}. The server’s log has more.`;
}

async function viewOf(code: string, plugin?: Plugin, stored?: StoredSettings): Promise<SettingsView> {
  const fields = plugin ? settingFields(plugin) : [];
  // A setting that a new version of the plug-in makes secret is still stored as a plain one.
  const shown = fields.filter(({ control }) => control !== 'secret');
  return {
    code,
    name: plugin?.name ?? code,
    description: plugin?.description,
    isInstalled: Boolean(plugin),
    enabled: stored?.enabled ?? false,
    methodId: stored?.methodId ?? undefined,
    fields,
    values: Object.fromEntries(shown.map(({ key, initial }) => [key, stored?.plain[key] ?? initial])),
    storedSecrets: Object.keys(secretsOf(stored)),
    problem: stored && (await findProblem(stored, plugin)),
  };
}

async function viewsOf(kind: PluginKind, rows: StoredSettings[]): Promise<SettingsView[]> {
  const plugins = installedOfKind(kind);
  const isInstalled = ({ code }: StoredSettings): boolean => plugins.some((plugin) => plugin.code === code);
  return Promise.all([
    ...plugins.flatMap((plugin) => {
      const own = rows.filter(({ code }) => code === plugin.code);
      const withEmpty = kind === 'delivery' || own.length === 0 ? [...own, undefined] : own;
      return withEmpty.map((stored) => viewOf(plugin.code, plugin, stored));
    }),
    ...rows.filter((row) => row.enabled && !isInstalled(row)).map((row) => viewOf(row.code, undefined, row)),
  ]);
}

/**
 * A view of each installed plug-in of a kind, and of any that was removed while it was switched on. A delivery
 * calculator has one for each method that it prices, and an empty one for a new method.
 */
export async function viewPlugins(kind: PluginKind): Promise<SettingsView[]> {
  return viewsOf(kind, await listStoredSettings(kind));
}

/** It takes no statement to tell that a shop has no use for plug-ins' settings. */
function mayUsePlugins({ taxCalculator, zones }: Terms): boolean {
  const hasCalculated = zones.some(({ methods }) => methods.some(({ kind }) => kind === 'plugin'));
  return Boolean(taxCalculator) || hasCalculated || installedOfKind('payment').length > 0;
}

/** For the checklist: the first problem with each kind of plug-in that a checkout uses, or an empty string. */
export async function findPluginProblems(
  terms?: Terms,
): Promise<Record<'payment' | 'delivery' | 'tax', string>> {
  const rows = terms && !mayUsePlugins(terms) ? [] : await listStoredSettings();
  const firstOf = async (kind: PluginKind): Promise<string> => {
    const own = rows.filter((row) => row.kind === kind);
    return (await viewsOf(kind, own)).find(({ problem }) => problem)?.problem ?? '';
  };
  return {
    payment: await firstOf('payment'),
    delivery: await firstOf('delivery'),
    tax: await firstOf('tax'),
  };
}
