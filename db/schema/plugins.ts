import { sql } from 'drizzle-orm';
import { boolean, integer, jsonb, pgTable, text, unique, uniqueIndex } from 'drizzle-orm/pg-core';
import type { PluginKind } from '@/domain/plugins/plugin';
import { id, instant } from './columns';
import { deliveryMethods } from './delivery';

/** What the owner has set for a plug-in. A row outlives its plug-in, so that putting the plug-in back loses nothing. */
export const pluginSettings = pgTable(
  'plugin_settings',
  {
    id: id(),
    kind: text().$type<PluginKind>().notNull(),
    code: text().notNull(),
    /** A delivery calculator has a row for each method that it prices. */
    methodId: integer().references(() => deliveryMethods.id, { onDelete: 'cascade' }),
    enabled: boolean().notNull(),
    plain: jsonb().$type<Record<string, unknown>>().notNull(),
    /** The secret settings, as JSON that is encrypted with the shop's secret. */
    sealed: text(),
    /** How its latest call failed, in the shop's own words. The plug-in's words may name a shopper, so only the log has them. */
    fault: text(),
    faultAt: instant(),
  },
  (table) => [
    unique('plugin_settings_unique').on(table.kind, table.code, table.methodId).nullsNotDistinct(),
    uniqueIndex('one_tax_calculator')
      .on(table.kind)
      .where(sql`${table.kind} = 'tax' and ${table.enabled}`),
  ],
);

export type StoredSettings = typeof pluginSettings.$inferSelect;
