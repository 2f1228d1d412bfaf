import { listStoredSettings } from '@/db/repositories/plugins/plugin-settings';
import type { StoredSettings } from '@/db/schema/plugins';
import { checkSettings, fieldsOf, type SettingField, type SettingValues } from '@/domain/plugins/fields';
import type { Plugin, PluginKind } from '@/domain/plugins/plugin';
import { fail, type Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { unseal } from '@/infrastructure/seal';

/** A plug-in with settings that it accepts, ready to be called. */
export interface SetUp<P extends Plugin = Plugin> {
  plugin: P;
  stored: StoredSettings;
  settings: unknown;
}

const fieldsByPlugin = new WeakMap<Plugin, SettingField[]>();

export function settingFields(plugin: Plugin): SettingField[] {
  const known = fieldsByPlugin.get(plugin);
  if (known) return known;
  const fields = fieldsOf(plugin.settings);
  if (!fields.ok) throw new Error(inEnglish(fields.problem.detail));
  fieldsByPlugin.set(plugin, fields.value);
  return fields.value;
}

/** Empty if they were sealed with another secret than the shop now has. */
export function secretsOf(stored?: StoredSettings): SettingValues {
  return JSON.parse((stored?.sealed && unseal(stored.sealed)) || '{}') as SettingValues;
}

/** The schema is the plug-in's code too, so a refinement in it may throw. */
export function acceptSettings(plugin: Plugin, values: SettingValues): Result<unknown> {
  const fields = settingFields(plugin);
  const known = fields.flatMap(({ key }) => (key in values ? [[key, values[key]]] : []));
  try {
    return checkSettings(plugin.settings, fields, Object.fromEntries(known));
  } catch {
    return fail('invalid', `The plug-in “${plugin.name}” threw an error while it checked these settings.`);
  }
}

/** Undefined if the plug-in does not accept what is stored, as when a new version of it needs another setting. */
export function setUp<P extends Plugin>(plugin: P, stored: StoredSettings): SetUp<P> | undefined {
  const settings = acceptSettings(plugin, { ...stored.plain, ...secretsOf(stored) });
  return settings.ok ? { plugin, stored, settings: settings.value } : undefined;
}

/** Those of these plug-ins that have been set up, whether on or off. With no plug-ins, it makes no statement. */
export async function listSetUp<P extends Plugin>(kind: PluginKind, plugins: P[]): Promise<SetUp<P>[]> {
  const rows = plugins.length > 0 ? await listStoredSettings(kind) : [];
  return plugins.flatMap((plugin) =>
    rows.flatMap((stored) => (stored.code === plugin.code && setUp(plugin, stored)) || []),
  );
}
