import { sql, type SQL, type SQLWrapper } from 'drizzle-orm';
import type { Terms } from '@/domain/basket/quote';
import type { Legal } from '@/domain/legal/legal';
import { compiledOnce } from '../../built-once';
import { db, precompiled, only, type Database } from '../../client';
import { listJson, rowJson } from '../../rows';
import { deliveryMethods, deliveryZones } from '../../schema/delivery';
import { discounts } from '../../schema/discounts';
import { shop } from '../../schema/settings';
import { taxRates } from '../../schema/tax';
import { legalJson } from '../legal/legal';
import { taxCalculatorCode } from '../plugins/plugin-settings';
import { compiledForShopper, type Shopper } from './shopper';

export type ShopTerms = Terms & { legal: Legal };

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

const selectTerms = precompiled(
  sql`select ${rowJson(shop, ['pricesIncludeTax', 'taxName', 'closures'], {
    home: rowJson(shop, ['country', 'region', 'postcode']),
    rates: listJson(rowJson(taxRates, ['id', 'taxClass', 'places', 'percent']), sql`tax_rates`, sql`id`),
    untaxedReasons: sql`(select json_object_agg(key, untaxed_reason) from tax_classes)`,
    taxCalculator: taxCalculatorCode,
    zones: listJson(
      rowJson(deliveryZones, ['id', 'name', 'places'], { methods }),
      sql`delivery_zones`,
      sql`places = '[]', id`,
    ),
    legal: legalJson,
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

export async function getTerms(shopper: Shopper): Promise<ShopTerms> {
  return only(await selectOwn(db(), shopper)).terms;
}
