import { describe, expect, test } from 'vitest';
import { basePriceOn } from '@/domain/pricing/sale';
import { accepted } from '@/testing/samples';
import { readCatalogue } from '../../read-catalogue';

const woo = (small, large) =>
  `Type,SKU,Name,Parent,Attribute 1 name,Attribute 1 value(s),Regular price,Sale price,Date sale price starts,Date sale price ends
variable,R,Rug,,Size,"S, L",,,,
variation,R1,Rug,R,Size,S,20,15,${small}
variation,R2,Rug,R,Size,L,60,10,${large}`;

const magento = (small, large) =>
  `sku,product_type,name,configurable_variations,price,special_price,special_price_from_date,special_price_to_date
R,configurable,Rug,"sku=R1,size=S|sku=R2,size=L",,,,
R1,simple,Rug S,,20,15,${small}
R2,simple,Rug L,,60,10,${large}`;

const ENDED = '2024-01-01,2024-01-31';

describe.each([
  ['WooCommerce', woo],
  ['Magento', magento],
])('the variations of a %s product', (_format, sheet) => {
  test.each([
    ['a sale that has ended does not run with another', ',', ENDED, [1500, 6000], [4]],
    ['a running sale does not end with another', ENDED, ',', [2000, 1000], [3]],
    ['a sale that is to come does not start early', ',', '2031-01-01,', [1500, 6000], [4]],
    ['sales with the same dates are both kept', ',2030-12-31', ',2030-12-31', [1500, 1000], []],
  ])('%s', (_name, small, large, prices, warnedRows) => {
    const { catalogue, warnings } = accepted(
      readCatalogue(Buffer.from(sheet(small, large)), { currency: 'GBP' }),
    );
    const rug = { terms: {}, ...catalogue.products[0] };
    expect(rug.variants.map((variant) => basePriceOn('2030-06-01', rug, variant))).toEqual(prices);
    expect(warnings).toEqual(
      warnedRows.map((row) => expect.stringMatching(`^Row ${row}: .*sale price here is left out`)),
    );
  });
});
