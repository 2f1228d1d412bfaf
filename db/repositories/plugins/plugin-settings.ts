import { and, eq, ne, sql } from 'drizzle-orm';
import type { PluginKind } from '@/domain/plugins/plugin';
import { db, type Database } from '../../client';
import { pluginSettings, type StoredSettings } from '../../schema/plugins';

export type SettingsToStore = Pick<StoredSettings, 'kind' | 'code' | 'enabled' | 'plain' | 'sealed'>;

export function listStoredSettings(kind?: PluginKind, database: Database = db()): Promise<StoredSettings[]> {
  return database
    .select()
    .from(pluginSettings)
    .where(kind && eq(pluginSettings.kind, kind))
    .orderBy(pluginSettings.id);
}

/** Switching a tax calculator on switches any other off. New settings clear the fault that the old ones had. */
export async function storeSettings(
  tx: Database,
  settings: SettingsToStore,
  methodId?: number,
): Promise<void> {
  const { kind, code } = pluginSettings;
  if (settings.kind === 'tax' && settings.enabled)
    await tx
      .update(pluginSettings)
      .set({ enabled: false })
      .where(and(eq(kind, 'tax'), ne(code, settings.code)));
  if (methodId)
    await tx
      .delete(pluginSettings)
      .where(and(eq(pluginSettings.methodId, methodId), ne(code, settings.code)));
  await tx
    .insert(pluginSettings)
    .values({ ...settings, methodId })
    .onConflictDoUpdate({
      target: [kind, code, pluginSettings.methodId],
      set: { ...settings, fault: null, faultAt: null },
    });
}

export async function savePlainSettings(
  tx: Database,
  id: number,
  plain: StoredSettings['plain'],
): Promise<void> {
  await tx.update(pluginSettings).set({ plain }).where(eq(pluginSettings.id, id));
}

export async function saveFault(id: number, fault: string | null): Promise<void> {
  await db()
    .update(pluginSettings)
    .set({ fault, faultAt: fault ? sql`now()` : null })
    .where(eq(pluginSettings.id, id));
}

/** A subquery for the code of the tax calculator that is switched on, whether or not it is still installed. */
export const taxCalculatorCode = sql`(select code from plugin_settings where kind = 'tax' and enabled)`;
