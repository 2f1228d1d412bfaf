import { randomUUID } from 'node:crypto';
import { sql, type SQL } from 'drizzle-orm';
import { LRUCache } from 'lru-cache';
import type { Context } from '@/domain/customisations/kind';
import { linesOf, splitTotal } from '@/domain/imports/legacy/legacy-order';
import { matchLine, type KnownProduct, type Matching } from '@/domain/imports/legacy/match-line';
import { priceLine } from '@/domain/imports/legacy/price-line';
import { questionFor, type Decision, type Question } from '@/domain/imports/legacy/questions';
import type { LegacyLine } from '@/domain/imports/legacy/read-cart';
import { variantAnswers } from '@/domain/imports/legacy/variant-answers';
import { drawPicture } from '@/domain/products/picture';
import type { Result } from '@/domain/shared/result';
import { inEnglish } from '@/domain/words/english';
import { json, only, type Database } from '../../../client';
import { insertRows, together } from '../../../rows';
import { legacyQuestions } from '../../../schema/legacy';
import { orderChoices, orderLines } from '../../../schema/orders';
import { toChoiceRow } from '../../basket/choice-rows';
import { findByLegacyIds, loadKnownProducts } from './known-products';
import { addStandIn, addStandInProduct } from './stand-ins';

const MAX_CACHED_PRODUCTS = 2_500;

interface Cart {
  orderId: number;
  total: number;
  lines: Result<LegacyLine[]>;
}

interface Rows {
  lines: (typeof orderLines.$inferInsert)[];
  choices: (typeof orderChoices.$inferInsert)[];
  waiting: { orderId: number; key: string }[];
}

/** Converts old carts to order lines. It caches products between batches, so it must not be reused after a rollback. */
export class CartConverter {
  private readonly products = new LRUCache<number, KnownProduct>({ max: MAX_CACHED_PRODUCTS });
  private decisions = new Map<string, Decision>();
  private newQuestions = new Map<string, Question>();

  constructor(private readonly context: Context) {}

  /** The caller must hold the catalogue lock, and the orders must have no lines yet. */
  async writeLines(tx: Database, carts: Cart[]): Promise<void> {
    const stored = await tx
      .select({
        key: legacyQuestions.key,
        decided: legacyQuestions.decided,
        answer: legacyQuestions.answer,
        standInId: legacyQuestions.standInId,
      })
      .from(legacyQuestions);
    this.decisions = new Map(stored.map((row) => [row.key, row]));
    this.newQuestions = new Map();
    const productIds = await findByLegacyIds(
      tx,
      carts.flatMap(linesOf).map(({ productId }) => productId),
    );
    await this.loadIntoCache(
      tx,
      [...productIds.values()].filter((id) => !this.products.has(id)),
    );

    const rows: Rows = { lines: [], choices: [], waiting: [] };
    for (const { orderId, total, lines } of carts) {
      const questions = lines.ok ? [] : [questionFor('cart', inEnglish(lines.problem.detail))];
      const cartLines = linesOf({ lines });
      const { shares } = splitTotal(cartLines, total);
      for (const [position, line] of cartLines.entries()) {
        const { product, matching } = await this.matchWithStandIns(tx, line, productIds.get(line.productId));
        this.addLine(rows, product, line, matching, { orderId, position, discount: shares[position] });
        questions.push(...matching.questions);
      }
      for (const question of questions.filter(({ key }) => !this.decisions.get(key)?.decided)) {
        this.addQuestion(question);
        rows.waiting.push({ orderId, key: question.key });
      }
    }
    await this.save(tx, rows);
  }

  private async loadIntoCache(tx: Database, ids: number[]): Promise<KnownProduct[]> {
    const loaded = ids.length > 0 ? await loadKnownProducts(tx, ids) : [];
    for (const product of loaded) this.products.set(product.id, product);
    return loaded;
  }

  /**
   * Once a question is recorded, its stand-in no longer matches as an ordinary retired value, so every order that
   * has the text waits for the decision.
   */
  private addQuestion(question: Question, standInId?: number): void {
    if (this.decisions.has(question.key) && !standInId) return;
    this.decisions.set(question.key, {
      decided: false,
      answer: null,
      ...this.decisions.get(question.key),
      standInId,
    });
    this.newQuestions.set(question.key, question);
  }

  private async matchWithStandIns(
    tx: Database,
    line: LegacyLine,
    knownId?: number,
  ): Promise<{ product: KnownProduct; matching: Matching }> {
    const question = questionFor('product', line.productId, line.name);
    const decision = this.decisions.get(question.key);
    const linkedId = Number(decision?.answer) || knownId;
    const id = linkedId ?? decision?.standInId ?? (await addStandInProduct(tx, line.productId, line.name));
    if (!linkedId && !decision?.standInId) this.addQuestion(question, id);

    let product = this.products.get(id) ?? only(await this.loadIntoCache(tx, [id]));
    const answers = [...line.answers, ...variantAnswers(product, line)];
    // Each pass creates one stand-in. The answers cannot need more stand-ins than they have characters, which bounds
    // the loop.
    for (let passes = JSON.stringify(answers).length; passes > 0; passes--) {
      const matching = matchLine(product, answers, this.decisions, this.context.currency);
      // All the options of a stand-in product are unknown, so the question about the product covers them.
      const questions = linkedId ? matching.questions : [question];
      const [standIn] = matching.standIns;
      if (!standIn) return { product, matching: { ...matching, questions } };
      for (const each of questions) this.addQuestion(each);
      await addStandIn(tx, product, standIn);
      product = only(await this.loadIntoCache(tx, [id]));
    }
    throw new Error(`The stand-ins for a line of product ${line.productId} did not settle.`);
  }

  private addLine(
    rows: Rows,
    product: KnownProduct,
    line: LegacyLine,
    { matched }: Matching,
    place: Pick<Rows['lines'][number], 'orderId' | 'position' | 'discount'>,
  ): void {
    const { selections, variant, basePrice, customisations } = priceLine(
      product,
      matched,
      line.price,
      this.context,
    );
    const id = randomUUID();
    rows.lines.push({
      ...place,
      id,
      productId: product.id,
      versionId: product.versionId,
      variantId: variant?.id,
      path: product.path,
      name: product.name,
      sku: variant?.sku ?? product.sku ?? line.sku,
      quantity: line.quantity,
      basePrice,
      unitPrice: line.price,
      picture: drawPicture(product, selections, this.context),
    });
    rows.choices.push(
      ...customisations.map((chosen, position) => ({
        ...toChoiceRow(chosen, product),
        lineId: id,
        position,
      })),
    );
  }

  private async save(tx: Database, { lines, choices, waiting }: Rows): Promise<void> {
    const questions = [...this.newQuestions.values()].map((question) => ({
      ...question,
      standInId: this.decisions.get(question.key)?.standInId,
    }));
    const writes: SQL[] = [];
    if (lines.length > 0) writes.push(insertRows(orderLines, lines));
    if (choices.length > 0) writes.push(insertRows(orderChoices, choices));
    if (questions.length > 0)
      writes.push(
        sql`${insertRows(legacyQuestions, questions)} on conflict (key) do update set stand_in_id = excluded.stand_in_id`,
      );
    if (writes.length > 0) await tx.execute(together(writes));
    await tx.execute(sql`
      insert into legacy_question_orders (question_id, order_id)
      select distinct id, "orderId" from jsonb_to_recordset(${json(waiting)}) as waiting("orderId" int, key text) join legacy_questions using (key)`);
  }
}
