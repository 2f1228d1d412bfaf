import { listStoredSettings, savePlainSettings } from '@/db/repositories/plugins/plugin-settings';
import type { Database } from '@/db/transaction';
import type { Repricer } from '@/domain/price-lists/currency-changes';
import { repriceFields } from '@/domain/pricing/reprice';
import { installedOfKind } from './installed';
import { settingFields } from './set-up';

/** Reprices the settings that plug-ins mark as money. Only an installed plug-in can say which those are. */
export async function repricePluginSettings(tx: Database, by: Repricer): Promise<void> {
  for (const { id, kind, code, plain } of await listStoredSettings(undefined, tx)) {
    const plugin = installedOfKind(kind).find((each) => each.code === code);
    const amounts = (plugin ? settingFields(plugin) : []).filter(({ control }) => control === 'money');
    const keys = amounts.map(({ key }) => key);
    if (keys.length > 0) await savePlainSettings(tx, id, repriceFields(plain, keys, by));
  }
}
