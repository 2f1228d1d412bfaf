import { logChange } from '@/db/repositories/access/authors';
import { saveMethod, type MethodFields } from '@/db/repositories/delivery/delivery';
import {
  listStoredSettings,
  storeSettings,
  type SettingsToStore,
} from '@/db/repositories/plugins/plugin-settings';
import { getShop } from '@/db/repositories/settings/settings';
import type { StoredSettings } from '@/db/schema/plugins';
import { transaction } from '@/db/transaction';
import { can, canAll, type Actor } from '@/domain/access/actor';
import { eventAreas, typesIn } from '@/domain/events/event';
import { readSettings, type SettingValues } from '@/domain/plugins/fields';
import type { Plugin, PluginKind } from '@/domain/plugins/plugin';
import { fail, ok, type Failure, type Result } from '@/domain/shared/result';
import { seal } from '@/infrastructure/seal';
import { keepWayToPay } from '../payments/settings';
import { installed, installedOfKind } from './installed';
import { acceptSettings, secretsOf, settingFields } from './set-up';

/** A form's fields by their names. */
type Typed = Record<string, unknown>;

const AREAS = { payment: 'settings', delivery: 'delivery', tax: 'tax', event: 'settings' } as const;

const NOT_INSTALLED = fail('not-found', 'That plug-in is not installed.');

function valuesOf(stored?: StoredSettings): SettingValues {
  return { ...stored?.plain, ...secretsOf(stored) };
}

interface Prepared extends Pick<SettingsToStore, 'plain' | 'sealed'> {
  /** The labels of the settings that differ from what was stored. */
  changed: string[];
}

async function prepare(plugin: Plugin, typed: Typed, stored?: StoredSettings): Promise<Result<Prepared>> {
  const fields = settingFields(plugin);
  const before = valuesOf(stored);
  const read = readSettings(fields, typed, before, (await getShop()).currency);
  if (!read.ok) return read;
  const accepted = acceptSettings(plugin, read.value);
  if (!accepted.ok) return accepted;

  const plain: SettingValues = {};
  const secrets: SettingValues = {};
  for (const { key, control } of fields)
    if (key in read.value) (control === 'secret' ? secrets : plain)[key] = read.value[key];
  return ok({
    plain,
    sealed: Object.keys(secrets).length > 0 ? seal(JSON.stringify(secrets)) : null,
    changed: fields.filter(({ key }) => read.value[key] !== before[key]).map(({ label }) => label),
  });
}

/** A handler's settings may say where events go, so whoever sets them must be allowed to read those events. */
function refuseActor(actor: Actor, kind: PluginKind, code: string): Failure | undefined {
  const handler = kind === 'event' ? installed().eventHandlers.find((each) => each.code === code) : undefined;
  const reads = eventAreas
    .filter((area) => typesIn(area).some((type) => handler?.events.includes(type)))
    .map((area) => `${area}:read` as const);
  if (!can(actor, `${AREAS[kind]}:write`)) return fail('forbidden', 'You may not change this plug-in.');
  return canAll(actor, reads)
    ? undefined
    : fail('forbidden', 'This plug-in is told of things that your role may not see.');
}

/** Saves a plug-in's settings, and switches it on or off. It can be switched off even if it is missing or refuses them. */
export async function savePlugin(
  kind: Exclude<PluginKind, 'delivery'>,
  { code, enabled }: Pick<SettingsToStore, 'code' | 'enabled'>,
  typed: Typed,
  actor: Actor,
): Promise<Result<undefined>> {
  const refusal =
    refuseActor(actor, kind, code) ?? (kind === 'payment' && !enabled ? await keepWayToPay(code) : undefined);
  if (refusal) return refusal;
  const plugin = installedOfKind(kind).find((each) => each.code === code);
  const stored = (await listStoredSettings(kind)).find((each) => each.code === code);
  const read = plugin ? await prepare(plugin, typed, stored) : NOT_INSTALLED;
  const prepared = !read.ok && stored?.enabled && !enabled ? ok({ ...stored, changed: [] }) : read;
  if (!prepared.ok) return prepared;

  const { plain, sealed, changed } = prepared.value;
  const name = `the plug-in ${plugin?.name ?? code}`;
  await transaction(async (tx) => {
    await storeSettings(tx, { kind, code, enabled, plain, sealed });
    if (changed.length > 0)
      await logChange(tx, actor, AREAS[kind], `Changed the settings of ${name}: ${changed.join(', ')}`);
    if (enabled !== Boolean(stored?.enabled))
      await logChange(tx, actor, AREAS[kind], `Switched ${enabled ? 'on' : 'off'} ${name}`);
  });
  return ok(undefined);
}

/** Saves a delivery method that a plug-in prices, together with the settings that it gives the plug-in. */
export async function saveCalculatedMethod(
  code: string,
  method: Omit<MethodFields, 'kind' | 'price'>,
  typed: Typed,
  id: number | undefined,
  actor: Actor,
): Promise<Result<number>> {
  const refusal = refuseActor(actor, 'delivery', code);
  if (refusal) return refusal;
  const plugin = installedOfKind('delivery').find((each) => each.code === code);
  if (!plugin) return NOT_INSTALLED;
  const stored = (await listStoredSettings('delivery')).find(
    (row) => row.methodId === id && row.code === code,
  );
  const prepared = await prepare(plugin, typed, stored);
  if (!prepared.ok) return prepared;
  const { plain, sealed } = prepared.value;
  const settings = { kind: 'delivery', code, enabled: true, plain, sealed } as const;
  return saveMethod({ ...method, kind: 'plugin', price: 0 }, id, actor, settings);
}
