import { sql } from 'drizzle-orm';
import { boolean, check, integer, jsonb, pgTable, text, uuid } from 'drizzle-orm/pg-core';
import type { CurrencyChange } from '@/domain/price-lists/currency-changes';
import type { Appearance, Feature } from '@/domain/settings/appearance';
import type { Closure } from '@/domain/shared/dates';
import type { UnitSystem } from '@/domain/shared/weights';
import { content } from './content';

const pageId = () => integer().references(() => content.id, { onDelete: 'set null' });

/** The shop's settings. It has exactly one row. */
export const shop = pgTable(
  'shop',
  {
    id: boolean().primaryKey().default(true),
    name: text().notNull().default('Bespoke'),
    tagline: text().notNull().default('Made to order'),
    currency: text().notNull().default('GBP'),
    currencyChanges: jsonb().$type<CurrencyChange[]>().notNull().default([]),
    /** BCP 47 tags. The first has the addresses with no prefix, and content is written in it. */
    languages: jsonb().$type<string[]>().notNull().default(['en-GB']),
    /** How the first language writes numbers, money and dates. */
    locale: text().notNull().default('en-GB'),
    /** Changes whenever a message is reworded, so that compiled messages can be kept until then. Null if none ever was. */
    wordingsVersion: uuid(),
    country: text().notNull().default('GB'),
    timeZone: text().notNull().default('Europe/London'),
    /** How staff type and read weights. They are stored in grams either way. */
    units: text().$type<UnitSystem>().notNull().default('metric'),
    region: text().notNull().default(''),
    postcode: text().notNull().default(''),
    /** The name and address on invoices. */
    address: text().notNull().default(''),
    /** Notices of new orders, and shoppers' replies, are sent to this e-mail address. */
    email: text().notNull().default(''),
    pricesIncludeTax: boolean().notNull().default(true),
    /** With prices that include tax, takes the shop's own tax off them and adds the destination's. */
    taxFollowsAddress: boolean().notNull().default(false),
    taxName: text().notNull().default('VAT'),
    taxNumber: text().notNull().default(''),
    /** How long an invoice keeps an erased customer's name, counted from the end of the year of its issue. */
    invoiceRetentionYears: integer().notNull().default(10),
    bankTransfer: boolean().notNull().default(true),
    /** How long an unpaid bank transfer holds its stock. Null holds it until staff cancel it. */
    daysToPay: integer(),
    /** Only the demo turns this on. */
    testCard: boolean().notNull().default(false),
    bankDetails: text().notNull().default(''),
    termsPageId: pageId(),
    privacyPageId: pageId(),
    returnsPageId: pageId(),
    imprintPageId: pageId(),
    termsTickBox: boolean().notNull().default(false),
    /** Whether to offer a form for withdrawing from an order. If this is null, the shop's country decides. */
    withdrawalForm: boolean(),
    closures: jsonb().$type<Closure[]>().notNull().default([]),
    /** Only the settings that differ from `defaultAppearance`. */
    appearance: jsonb().$type<Partial<Appearance>>().notNull().default({}),
    featuresOff: jsonb().$type<Feature[]>().notNull().default([]),
    autoApprove: boolean().notNull().default(false),
    /** True until someone has said which country a new shop is in. */
    awaitsFirstRun: boolean().notNull().default(true),
  },
  (table) => [check('shop_has_one_row', sql`${table.id}`)],
);

export type Shop = typeof shop.$inferSelect;

/** Values that all the instances of a shop share. It has exactly one row. */
export const installation = pgTable(
  'installation',
  {
    id: boolean().primaryKey().default(true),
    /** Seals sign-in cookies. The key alone cannot sign anyone in, because a cookie must also hold a session's token. */
    cookieKey: uuid().notNull().defaultRandom(),
    /** Whether staff hold their permissions only once they have a second factor. */
    requiresSecondFactor: boolean().notNull().default(false),
  },
  (table) => [check('installation_has_one_row', sql`${table.id}`)],
);
