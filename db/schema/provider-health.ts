import { boolean, pgTable, text } from 'drizzle-orm/pg-core';
import { instant } from './columns';

/** What the shop has learnt about a payment provider since its keys were saved. */
export const providerHealth = pgTable('provider_health', {
  provider: text().primaryKey(),
  /** Null for keys that an earlier release saved. */
  connectedAt: instant(),
  isKeyChecked: boolean().notNull().default(false),
  keyProblem: text(),
  /** Why the provider refused the latest checkout, in its own words. */
  checkoutProblem: text(),
  /** The job has found something that an event should have reported, and no event has come since. */
  missesEvents: boolean().notNull().default(false),
  missesDisputeEvents: boolean().notNull().default(false),
  /** When the job last read each of the provider's lists to its end. */
  refundsReadAt: instant(),
  disputesReadAt: instant(),
});

export type ProviderHealth = Omit<typeof providerHealth.$inferSelect, 'provider'>;
