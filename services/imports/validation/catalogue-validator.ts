import type { z } from 'zod';
import { checkCatalogue, pathTaken } from '@/domain/catalogue/check-catalogue';
import { pathOf } from '@/domain/catalogue/check-path';
import { checkProduct } from '@/domain/catalogue/check-product';
import {
  catalogue as catalogueSchema,
  cataloguePage,
  catalogueProduct,
  type Catalogue,
  type CataloguePage,
  type CatalogueProduct,
} from '@/domain/catalogue/schema';
import { fault, within, type Fault } from '@/domain/shared/faults';
import { limits } from '@/domain/shared/limits';
import { ok, type Result } from '@/domain/shared/result';
import { sanitiseHtml } from '../../content/html/sanitise-html';
import type { Scratch } from '../scratch/scratch';
import { RankedList, StoredList } from '../scratch/stored-list';
import { childOf, describeFault } from './describe-fault';
import { explainIssue, messageWithLimit } from './explain-issue';
import { quote, refuse } from './refuse';

const MAX_NAMED = 5;

/** The order in which faults that the schema cannot find are listed. */
const RANKS = { page: 0, path: 1, product: 2, pageBody: 3, productBody: 4 };

/** The content from whose text the sanitiser removed media. */
interface Stripped {
  count: number;
  firstNames: string[];
}

/**
 * Every format's data goes through this class, which applies the schema, the cross-checks and the HTML sanitiser. It
 * takes the products one at a time, and remembers only their paths.
 */
export class CatalogueValidator {
  private count = 0;
  private readonly paths = new Set<string>();
  private readonly schemaFaults: StoredList<string>;
  private readonly faults: RankedList<string>;
  private readonly stripped: Stripped = { count: 0, firstNames: [] };

  constructor(scratch: Scratch) {
    this.schemaFaults = new StoredList(scratch);
    this.faults = new RankedList(scratch);
  }

  /** Returns the product as it is to be saved, or undefined once the file is sure to be refused. */
  checkProduct(data: unknown): CatalogueProduct | undefined {
    const index = this.count++;
    const describe = (faults: Fault[]): string[] =>
      within(['products', index], faults).map((found) =>
        describeFault(found, { products: { [index]: data } }),
      );
    const parsed = catalogueProduct.safeParse(data, { error: explainIssue });
    for (const text of describe(schemaFaults(parsed.error, data))) this.schemaFaults.add(text);
    if (!parsed.success || this.schemaFaults.length > 0) return undefined;

    const product = parsed.data;
    const path = pathOf(product);
    if (path && this.paths.has(path)) this.note(RANKS.path, describe([pathTaken('product', path)]));
    this.paths.add(path);
    this.note(RANKS.productBody, describe(sanitise(product, this.stripped)));
    this.note(RANKS.product, describe(checkProduct(product)));
    return this.faults.length > 0 ? undefined : product;
  }

  /** Checks the rest of the catalogue, and fails if it or any product had a fault. */
  finish(data: unknown): Result<{ catalogue: Catalogue; warnings: string[] }> {
    const describe = (faults: Fault[]): string[] => faults.map((found) => describeFault(found, data));
    const parsed = catalogueSchema.safeParse(data, { error: explainIssue });
    if (!parsed.success || this.schemaFaults.length > 0) {
      const faults = schemaFaults(parsed.error, data);
      const ofFields = faults.filter(({ path }) => path.length > 0);
      const ofWhole = faults.filter(({ path }) => path.length === 0);
      return refuse(describe(ofFields), this.schemaFaults, describe(ofWhole));
    }

    const catalogue = parsed.data;
    const stripped: Stripped = { count: this.stripped.count, firstNames: [] };
    for (const list of ['pages', 'categories'] as const)
      for (const [index, page] of (catalogue[list] ?? []).entries())
        this.note(RANKS.pageBody, describe(within([list, index], sanitise(page, stripped))));
    this.note(RANKS.page, describe(checkCatalogue(catalogue)));
    if (this.faults.length > 0) return refuse(this.faults);
    stripped.firstNames.push(...this.stripped.firstNames);
    return ok({ catalogue, warnings: stripped.count > 0 ? [strippedWarning(stripped)] : [] });
  }

  private note(rank: number, faults: string[]): void {
    for (const text of faults) this.faults.add(rank, text);
  }
}

/** A field's own message describes a wrong value, so it would mislead when the value is missing or null. */
function schemaFaults(error: z.ZodError | undefined, data: unknown): Fault[] {
  return (error?.issues ?? []).map((issue) => {
    const path = issue.path.filter((step) => typeof step !== 'symbol');
    const value = path.reduce(childOf, data);
    if (value === null) return fault(path, 'Cannot be null. Give a value, or leave an optional field out');
    return fault(path, value === undefined ? 'Is missing' : messageWithLimit(issue));
  });
}

/** Changes the content in place, which is safe because parsing made a copy. */
function sanitiseBody(content: { name: string; body?: string }, stripped: Stripped): Fault[] {
  if (content.body === undefined) return [];
  const body = sanitiseHtml(content.body);
  if (countMedia(body) < countMedia(content.body)) {
    stripped.count += 1;
    if (stripped.firstNames.length < MAX_NAMED) stripped.firstNames.push(content.name);
  }
  content.body = body;
  // Escaping makes a body longer, and a stored body must still be valid when it is exported and imported again.
  return cataloguePage.shape.body.safeParse(body).success
    ? []
    : [fault(['body'], `Has more than ${limits.bodyLength} characters once written as HTML`)];
}

function sanitise(content: CataloguePage, stripped: Stripped): Fault[] {
  const ofTranslations = Object.entries(content.translations ?? {}).flatMap(([language, words]) => {
    if (typeof words.body !== 'string') return [];
    const translation = { name: content.name, body: words.body };
    const faults = sanitiseBody(translation, { count: 0, firstNames: [] });
    words.body = translation.body;
    return within(['translations', language], faults);
  });
  return [...sanitiseBody(content, stripped), ...ofTranslations];
}

function countMedia(html: string): number {
  return html.match(/<(?:img|iframe|video|audio|embed)\b/gi)?.length ?? 0;
}

function strippedWarning({ count, firstNames }: Stripped): string {
  const others = count > MAX_NAMED ? ` and ${count - MAX_NAMED} more` : '';
  const listed = firstNames.slice(0, MAX_NAMED).map(quote).join(', ');
  return `Embedded media, or pictures on other sites, were removed from the text of ${listed}${others}.`;
}
