import { describe, expect, it } from 'vitest';
import type { CatalogueProduct } from '@/domain/catalogue/schema';
import { readCatalogue } from '../../read-catalogue';

const SIZED = 'Handle,Title,Option1 Name,Option1 Value,Variant Price';

function read(...lines: string[]): { products: CatalogueProduct[]; warnings: string[] } {
  const result = readCatalogue(Buffer.from(lines.join('\r\n')), { currency: 'GBP' });
  if (!result.ok) throw new Error(result.problem.detail);
  return { products: result.value.catalogue.products, warnings: result.value.warnings };
}

describe('products', () => {
  it.each([
    'Handle,Title,Body (HTML),Type,Published,Option1 Name,Option1 Value,Variant SKU,Variant Grams,Variant Inventory Tracker,Variant Inventory Qty,Variant Inventory Policy,Variant Price,Image Src,Image Alt Text,SEO Title,SEO Description',
    'URL handle,Title,Description,Type,Published on online store,Option1 name,Option1 value,SKU,Weight value (grams),Inventory tracker,Inventory quantity,Continue selling when out of stock,Price,Product image URL,Image alt text,SEO title,SEO description',
  ])('reads a product with no options under old or new headings (%#)', (header) => {
    const row =
      "mug,Mug,Stoneware,Gifts,TRUE,Title,Default Title,'M1,453.592,shopify,-2,CONTINUE,12.50,https://example.com/a.jpg,Front,Buy a mug,A mug";
    expect(read(header, row)).toStrictEqual({
      warnings: [],
      products: [
        {
          path: 'mug',
          name: 'Mug',
          title: 'Buy a mug',
          body: '<p>Stoneware</p>',
          metaDescription: 'A mug',
          active: true,
          sku: 'M1',
          stock: -2,
          backorder: true,
          weightGrams: 454,
          price: 1250,
          categories: ['Gifts'],
          images: [{ src: 'https://example.com/a.jpg', alt: 'Front' }],
        },
      ],
    });
  });

  it('makes a draft of whatever is unpublished, a draft or archived', () => {
    const { products } = read(
      'Handle,Title,Price,Published,Status',
      'a,A,1,yes,Active',
      'b,B,1,false,active',
      'c,C,1,true,draft',
      'd,D,1,,archived',
      'e,E,1',
    );
    expect(products.map(({ active }) => active)).toEqual([true, false, false, false, true]);
  });

  it('orders images by position, and adds the variant images that are new', () => {
    const { products, warnings } = read(
      'Handle,Title,Price,Image Src,Image Position,Variant Image',
      'a,A,1,https://example.com/2,2,https://example.com/3',
      'a,,,https://example.com/1,1,https://example.com/2',
      'a,,,to come',
    );
    expect(products[0]?.images?.map(({ src }) => src.at(-1))).toEqual(['1', '2', '3']);
    expect(warnings).toEqual([
      'Row 2: "A" has the image "to come", which is not a web address and is left out.',
    ]);
  });

  it('splits tags at commas, and drops those with no letter or digit', () => {
    expect(read('Handle,Title,Price,Tags', 'a,A,1,"Oak , gift idea,,-"').products[0].tags).toEqual([
      'Oak',
      'gift idea',
    ]);
  });

  it('names the filled columns that are not kept in one warning', () => {
    expect(read('Handle,Title,Price,Barcode,Vendor,Compare-at price', 'a,A,1,oak,,2').warnings).toEqual([
      'These columns hold data that is not kept: "Barcode", "Compare-at price".',
    ]);
  });

  it("settles 1.250 by the file's other numbers", () => {
    const { products } = read('Handle;Title;Price', 'a;A;12,50', 'b;B;1.250');
    expect(products.map(({ price }) => price)).toEqual([1250, 125000]);
  });
});

describe('variants', () => {
  it('takes the lowest price, and preselects the first variant in stock', () => {
    const { products } = read(
      `${SIZED},Inventory tracker,Inventory quantity`,
      'tee,Tee,Size,S,20,shopify,0',
      'tee,,,M,25,shopify,3',
      'tee,,,L,18,,7',
    );
    expect(products).toEqual([
      {
        path: 'tee',
        name: 'Tee',
        active: true,
        price: 1800,
        options: [
          {
            key: 'size',
            label: 'Size',
            kind: 'choice',
            required: true,
            default: 'm',
            values: [
              { key: 's', label: 'S' },
              { key: 'm', label: 'M' },
              { key: 'l', label: 'L' },
            ],
          },
        ],
        variants: [
          { options: { size: 's' }, price: 2000, stock: 0 },
          { options: { size: 'm' }, price: 2500, stock: 3 },
          { options: { size: 'l' }, price: 1800 },
        ],
      },
    ]);
  });

  it('keeps a real option that is named Title', () => {
    expect(read(SIZED, 'shelf,Shelf,Title,Birch,9').products[0]?.variants).toEqual([
      { options: { title: 'birch' }, price: 900 },
    ]);
  });

  it("gathers a product's rows wherever they are", () => {
    const { products } = read(SIZED, 'tee,,,M,2', 'mug,Mug,,,1', 'Tee,Tee,Size,S,2');
    expect(products.map(({ name, variants }) => [name, variants?.length])).toEqual([
      ['Tee', 2],
      ['Mug', undefined],
    ]);
  });

  it('makes a draft of a product with an unpriced variant', () => {
    const { products, warnings } = read(SIZED, 'tee,Tee,Size,S,20', 'tee,,,M,');
    expect(products[0]).toMatchObject({ active: false, price: 2000 });
    expect(warnings).toEqual(['Row 3: "Tee" has no price here, so the product is imported as a draft.']);
  });
});

describe('refusals', () => {
  it.each([
    [['a,A,,,free'], 'Row 2, column "Variant Price": "free" is not an amount in GBP'],
    [['a,A,,,-1'], 'Row 2, column "Variant Price": "-1" is negative'],
    [['a,A,,,"1,250"'], 'Row 2, column "Variant Price": "1,250" could mean 1250 or'],
    [['a,A,,,1.2E+05'], 'Row 2, column "Variant Price": "1.2E+05" is in scientific notation'],
    [['a,,,,1'], 'Row 2, column "Title": No row gives "a" a title'],
    [['a,A,Size,S,1', ',,,M,1'], 'Row 3, column "Handle": Needs a handle'],
    [['a,A,,,1', ',Total,,,1'], 'Row 3, column "Title": Looks like a row of totals'],
    [['a,A,,S,1'], 'Row 2, column "Option1 Name": The value "S" needs an option name'],
    [['a,A,Size,S,1', 'a,,,,2'], 'Row 3, column "Option1 Value": Needs a value for "Size"'],
    [
      ['a,A,Size,S,1', 'a,,,S,2'],
      'Row 3, column "Option1 Value": Has the same handle and option values as row 2',
    ],
  ])('names the row, column and cause for %j', (rows, message) => {
    expect(() => read(SIZED, ...rows)).toThrow(message);
  });

  it("refuses Shopify's inventory export, which has no prices", () => {
    expect(() => read('Handle,Title,SKU,On hand', 'a,A,A1,3')).toThrow(
      'needs a "Variant Price" or "Price" column',
    );
  });
});
