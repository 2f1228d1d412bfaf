import { expect, test } from 'vitest';
import { accepted, refused } from '@/testing/samples';
import { runAtOnce } from '../imports/steps';
import { startsOfRange } from './read-rate-places';
import { readRates } from './read-rates';

const HEADER =
  'Country code,State code,Postcode / ZIP,City,Rate %,Tax name,Priority,Compound,Shipping,Tax class';

const readText = (text) => runAtOnce(readRates(Buffer.from(text)));
const read = (...rows) => readText([HEADER, ...rows].join('\r\n'));
const placesOf = (row) => accepted(read(row)).rates[0].places;

test('WooCommerce’s columns become rates', () => {
  expect(accepted(read('CA,*,*,*,5.0000,GST,1,0,1,', 'CA,BC,,,7.0000,PST,2,0,0,reduced-rate'))).toEqual({
    warnings: [],
    rates: [
      {
        taxClass: 'standard',
        places: [{ country: 'CA' }],
        percent: 5,
        name: 'GST',
        level: 1,
        taxesDelivery: true,
      },
      {
        taxClass: 'reduced-rate',
        places: [{ country: 'CA', region: 'BC' }],
        percent: 7,
        name: 'PST',
        level: 2,
        taxesDelivery: false,
      },
    ],
  });
});

test.each([
  ['US,MA,2134,Boston,6.25', ['02134']],
  ['US,CA,90210; 902*,,9.5', ['90210', '902']],
  ['AU,,2000...2199,,10', ['20', '21']],
  ['GB,,pe*;ls14ap,,20', ['PE', 'LS1 4AP']],
])('the postcodes of %s are %j', (row, starts) => {
  expect(placesOf(row).map(({ postcode }) => postcode)).toEqual(starts);
});

test('a range is covered exactly', () => {
  expect(startsOfRange('098', '211')).toEqual(['098', '099', '1', '20', '210', '211']);
});

test('regions are read with or without their country, and no country means everywhere else', () => {
  expect([placesOf('JP,JP13,,,10'), placesOf('Canada,ontario,,,13'), placesOf('*,,,,10')]).toEqual([
    [{ country: 'JP', region: '13' }],
    [{ country: 'CA', region: 'ON' }],
    [],
  ]);
});

test('two columns are enough, and translated headings are read by their order', () => {
  const german =
    'Ländercode;Bundesland;PLZ;Ort;Satz %;Steuername;Priorität;Zusammen;Versand;Klasse\nDE;;;;19,000;MwSt.;1;0;1;';
  expect(accepted(readText(german)).rates).toMatchObject([{ percent: 19, name: 'MwSt.' }]);
  expect(accepted(readText('Country\tRate\nFrance\t5,5 %')).rates).toMatchObject([
    { percent: 5.5, level: 1 },
  ]);
});

test('a rate in scientific notation has lost no digit that counts', () => {
  expect(accepted(read('FR,,,,5.5000E+00')).rates).toMatchObject([{ percent: 5.5 }]);
});

test('a fourth decimal is rounded, with a warning', () => {
  expect(accepted(read('US,NM,,,7.3125,,1,1,1,'))).toMatchObject({
    rates: [{ percent: 7.313 }],
    warnings: [expect.stringContaining('starting with row 2')],
  });
});

test('every fault is named with its row and column', () => {
  const { detail } = refused(
    read(
      'XX,,,,5',
      'US,ZZ,,,5',
      'US,TX,,Austin,5',
      'US,,787011,,5',
      'FR,,,,120',
      'DE,,,,19',
      'DE,,,,7',
      'CA,,,,5',
      'CA,QC,,,9.5,,2,1',
    ),
  );
  expect(detail.split('\n').map((line) => line.split(':')[0])).toEqual([
    'Row 2, column "Country code"',
    'Row 3, column "State code"',
    'Row 4, column "City"',
    'Row 5, column "Postcode / ZIP"',
    'Row 6, column "Rate %"',
    'Row 8, column "Rate %"',
    'Row 10, column "Compound"',
  ]);
});

test('a file with no headings or no rates is refused', () => {
  expect(refused(readText('GB,,,,20%,VAT,1,0,1,')).detail).toContain('row of headings');
  expect(refused(read()).detail).toContain('no rates');
});
