import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Terms } from '@/domain/basket/quote';
import { translateTerms } from '@/domain/basket/translate-terms';
import type { Legal } from '@/domain/legal/legal';
import { compiledOnce } from '../../built-once';
import { db, precompiled, only, type Database } from '../../client';
import { listJson, rowJson } from '../../rows';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';
import { discounts } from '../../schema/discounts';
import { shop } from '../../schema/settings';
import { organisationIdsOf } from '../accounts/membership';
import { getDictionary } from '../languages/translated';
import { getPublicLegal, legalJson } from '../legal/legal';
import { taxCalculatorCode } from '../plugins/plugin-settings';
import { hasPostcodeRates, widerRatesJson } from '../tax/postcode-rates';
import type { WordSettings } from '../words/translators';
import { compiledForShopper, type Shopper } from './shopper';

export type ShopTerms = Terms & { legal: Legal; wordSettings: WordSettings };

const methods = listJson(
  rowJson(deliveryMethods, [
    'id',
    'key',
    'name',
    'kind',
    'price',
    'bands',
    'freeFrom',
    'transitDays',
    'taxClass',
    'taxFollowsGoods',
    'note',
  ]),
  sql`delivery_methods where zone_id = delivery_zones.id`,
  sql`position, id`,
);

const discount = rowJson(discounts, [
  'id',
  'code',
  'kind',
  'value',
  'startsOn',
  'endsOn',
  'minimumSpend',
  'maxUses',
  'maxUsesEach',
  'uses',
  'active',
]);

const approvedBuyers = listJson(
  sql`json_build_object('company', entities.name, 'vatNumber', organisations.vat_number)`,
  sql`organisations join entities on entities.id = organisations.entity_id
    where baskets.user_id is not null and vat_approved_at is not null
      and organisations.entity_id in ${organisationIdsOf(sql`baskets.user_id`)}`,
  sql`entities.id`,
);

const selectTerms = precompiled(
  sql`select ${rowJson(shop, ['pricesIncludeTax', 'taxFollowsAddress', 'taxName', 'taxNumber', 'closures'], {
    home: rowJson(shop, ['country', 'region', 'postcode']),
    rates: widerRatesJson,
    hasPostcodeRates,
    approvedBuyers,
    untaxedReasons: sql`(select json_object_agg(key, untaxed_reason) from tax_classes)`,
    taxCalculator: taxCalculatorCode,
    zones: listJson(
      rowJson(deliveryZones, ['id', 'name', 'places'], { methods }),
      sql`delivery_zones`,
      sql`places = '[]', id`,
    ),
    usesStripe: sql`exists (select from provider_keys where provider = 'stripe')`,
    legal: legalJson,
    wordSettings: rowJson(shop, ['languages', 'locale', 'timeZone', 'wordingsVersion']),
    discount: sql`(select ${discount} from discounts where id = baskets.discount_id)`,
  })} as terms from shop`,
);

function termsFor(basketId: SQLWrapper): SQL {
  return sql`${selectTerms} left join baskets on baskets.id = ${basketId}`;
}

const selectById = compiledOnce<{ terms: ShopTerms }>(termsFor(sql.placeholder('basketId')));
const selectOwn = compiledForShopper<{ terms: ShopTerms }>(termsFor);

/** Loads the shop's tax, delivery and legal settings, and the basket's discount code, in one statement. */
export async function loadTerms(database: Database = db(), basketId = 0): Promise<ShopTerms> {
  return only(await selectById(database, { basketId })).terms;
}

/** The same for a shopper's basket, in their language. */
export async function getTerms(shopper: Shopper): Promise<ShopTerms> {
  const { language } = shopper;
  const { terms } = only(await selectOwn(db(), shopper));
  if (language === undefined) return terms;
  const [dictionary, legal] = await Promise.all([getDictionary(language), getPublicLegal(language)]);
  return { ...translateTerms(terms, dictionary), legal };
}
