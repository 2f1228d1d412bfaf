import { z } from 'zod';
import { givenTranslations } from '../content/check-translations';
import { catalogueOption } from '../customisations/catalogue-option';
import { byLanguage } from '../languages/by-language';
import { languageList } from '../languages/tags';
import { handSetPrices } from '../price-lists/hand-set-schema';
import { cataloguePriceLists } from '../price-lists/schema';
import { productTerms } from '../products/product-terms';
import { isCurrency } from '../settings/forms';
import { isCountryCode } from '../shared/countries';
import { image, key, label, localImage, path, price, storableText } from '../shared/field-schemas';
import { keyOf } from '../shared/form-fields';
import { limits } from '../shared/limits';
import { slugify } from '../shared/paths';
import { unitSystems } from '../shared/weights';
import { catalogueRates } from '../tax/catalogue-rates';

const shortText = storableText.trim().max(1_000);

/** What every type of content has. */
const content = {
  /** Made from the name when absent. */
  path: path.optional(),
  name: label,
  heading: shortText.optional(),
  title: shortText.optional(),
  /** One or two plain sentences, shown under the heading. */
  summary: shortText.optional(),
  /** HTML. It is sanitised on the way in. */
  body: storableText.max(limits.bodyLength).optional(),
  metaDescription: shortText.optional(),
  metaKeywords: shortText.optional(),
  metaRobots: shortText.optional(),
  /** By language, any of the words above, a `path` and `pictureDescriptions`. What is not named is left as it is. */
  translations: givenTranslations({ fields: [] }).optional(),
  /** False makes a draft. */
  active: z.boolean().optional(),
  /** The groups that may see it. An empty list means anyone who is signed in. Left as it is when absent. */
  restrictedTo: z.array(label).max(200).optional(),
  /** Paths on an earlier site, which should redirect here. They are added to any that it has. */
  formerUrls: z
    .array(storableText.max(1_000).startsWith('/', 'Use a path such as /old/address'))
    .max(50)
    .optional(),
};

const count = z.int().min(-limits.stock).max(limits.stock);

const stockFields = {
  sku: label.optional(),
  /** Absent when stock is not tracked. Negative when more were sold than were in stock. */
  stock: count.optional(),
  /** What `stock` was when the product was read. While the two are equal, the shop keeps its own count. */
  stockWhenRead: count.optional(),
  /** Keeps selling when the stock runs out. */
  backorder: z.boolean().optional(),
  weightGrams: z.int().min(0).max(1_000_000_000).optional(),
};

const catalogueVariant = z.strictObject({
  ...stockFields,
  /** Option key to value key, for the same `choice` options in every variant. */
  options: z.record(key, key),
  /** When absent, the variant has the product's price. */
  price: price.optional(),
  /** Its price while the product's sale is on. */
  salePrice: price.optional(),
  prices: handSetPrices.optional(),
});

export const catalogueProduct = z.strictObject({
  ...content,
  ...stockFields,
  legacyId: z.union([label, z.int().transform(String)]).optional(),
  price,
  prices: handSetPrices.optional(),
  /** Left as they are when absent. */
  terms: productTerms.optional(),
  /** How the editor shows `weightGrams`, such as "8 oz". It is ignored if it comes to another weight. */
  typedWeight: storableText.max(40).optional(),
  featured: z.boolean().optional(),
  /** Each is a category's path, its name, or a trail of names such as "Gifts > Mugs". A missing category is created. */
  categories: z.array(label).max(50).optional(),
  /** Left as they are when absent. */
  tags: z
    .array(label.refine((tag) => slugify(tag) !== '', 'A tag needs a letter or a digit'))
    .max(250)
    .optional(),
  images: z.array(image).max(250).optional(),
  /** The square live picture: options draw between `base` and `overlay`. */
  picture: z.strictObject({ base: localImage, overlay: localImage.optional() }).optional(),
  options: z.array(catalogueOption).max(limits.optionsPerProduct).optional(),
  variants: z.array(catalogueVariant).max(limits.variantsPerProduct).optional(),
});

/** A page or a category. Its parent is the one whose path comes before its last slash. */
export const cataloguePage = z.strictObject({
  ...content,
  image: image.optional(),
  /** False keeps it out of the main menu. */
  inMenu: z.boolean().optional(),
  /** False frees it from the restrictions of the pages above it. Left as it is when absent. */
  inheritsAccess: z.boolean().optional(),
});

const catalogueShop = z.strictObject({
  name: label.optional(),
  tagline: shortText.optional(),
  /** The file's amounts are in it. Amounts that the shop has already keep their figures. */
  currency: z.string().toUpperCase().refine(isCurrency, 'Use a currency’s code, such as GBP').optional(),
  country: z
    .string()
    .toUpperCase()
    .refine(isCountryCode, 'Use a country’s two-letter code, such as GB')
    .optional(),
  /** The file's own words are in the first. */
  languages: languageList.optional(),
  /** Shown to a shopper who pays by bank transfer. */
  bankDetails: shortText.optional(),
  units: keyOf(unitSystems).optional(),
  pricesIncludeTax: z.boolean().optional(),
  taxFollowsAddress: z.boolean().optional(),
  /** They replace all of the shop's rates. */
  taxRates: catalogueRates.optional(),
  translations: byLanguage(
    z.strictObject({ tagline: shortText.optional(), bankDetails: shortText.optional() }),
  ).optional(),
});

export const catalogue = z.strictObject({
  shop: catalogueShop.optional(),
  /** Each replaces the list with its key. The shop's other lists are left as they are. */
  priceLists: cataloguePriceLists.optional(),
  pages: z.array(cataloguePage).optional(),
  categories: z.array(cataloguePage).optional(),
  products: z.array(catalogueProduct),
});

export type CatalogueVariant = z.infer<typeof catalogueVariant>;
export type CatalogueProduct = z.infer<typeof catalogueProduct>;
export type CataloguePage = z.infer<typeof cataloguePage>;
export type Catalogue = z.infer<typeof catalogue>;
