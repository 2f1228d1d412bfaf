import { translatorFor } from '@/db/repositories/words/translators';
import { addressLines } from '@/domain/addresses/address';
import { directionOf } from '@/domain/languages/language';
import { asBuyerSaw, buyersWord } from '@/domain/orders/as-buyer-saw';
import { buyerLines, buyerOf } from '@/domain/orders/buyer';
import { rowsTotal, type InvoiceRow } from '@/domain/orders/invoices';
import { type Order } from '@/domain/orders/order';
import { findPaper, type Paper } from '@/domain/orders/paper';
import { sumOf } from '@/domain/shared/money';
import { day, message, type Phrase } from '@/domain/shared/phrase';
import { componentsOf, taxLines } from '@/domain/tax/components';
import { byRate, netOf } from '@/domain/tax/totals';
import type { Translator } from '@/domain/words/translator';
import { newSheet, type Column, type Sheet } from '@/infrastructure/pdf/pdf-sheet';
import { drawTaxInShopCurrency } from './invoice-exchange';

const WIDTHS = [0.35, 0.06, 0.13, 0.13, 0.09, 0.11, 0.13];

function cells(texts: string[], style?: Column['style']): Column[] {
  return texts.map((text, index) => ({
    text,
    style,
    width: WIDTHS[index] ?? 0,
    align: index > 0 ? 'right' : undefined,
  }));
}

function drawHead(
  sheet: Sheet,
  t: Translator,
  { name, number, issuedOn, seller, buyer }: Paper,
  order: Order,
): void {
  const pair = (left: string, right: string, style?: Column['style']): void =>
    sheet.row({ text: left, width: 0.55, style }, { text: right, width: 0.45, align: 'right', style });
  const lines = (...texts: (Phrase | undefined)[]): string =>
    texts
      .map((text) => t.say(text))
      .filter(Boolean)
      .join('\n');
  const { taxName } = order;
  pair(seller.name, t.say(name), 'title');
  sheet.gap(8);
  pair(
    lines(
      seller.address,
      seller.email,
      seller.taxNumber && t('invoice.taxNumber', { taxName, number: seller.taxNumber }),
    ),
    lines(
      number,
      day(issuedOn),
      t('invoice.orderPlacedOn', { number: order.number, date: day(order.placedOn) }),
    ),
  );
  sheet.gap(22);
  // An erased order still has its country, which decided the tax.
  const to = buyer ?? buyerOf(order);
  pair(t('invoice.to'), to.deliveredTo ? t('invoice.deliveredTo') : '', 'quiet');
  pair(
    lines(...buyerLines(to, { locale: t.locale, taxName })),
    lines(...(to.deliveredTo ? addressLines(to.deliveredTo, t.locale) : [])),
  );
  sheet.gap(22);
}

/** A credit of a plain amount has no reason of its own, so it repeats those of the order's untaxed lines. */
function untaxedNote(
  t: Translator,
  { untaxedReason, taxPercent, gross }: InvoiceRow,
  { lines, taxName }: Order,
): string | undefined {
  if (taxPercent !== 0 || gross === 0) return undefined;
  const ofLines = new Set(lines.flatMap((line) => line.untaxedReason ?? []));
  return untaxedReason ?? ([...ofLines].join('; ') || t('untaxed.noTaxWasCharged', { taxName }));
}

function discountNote(amount: string, { discountCode: code }: Order): Phrase {
  return code ? message('invoice.discountByCode', { code, amount }) : message('invoice.discount', { amount });
}

function drawRows(sheet: Sheet, t: Translator, rows: InvoiceRow[], order: Order): void {
  const money = (amount: number): string => t.money(amount, order.currency);
  const rate = (percent: number): string => t('invoice.percent', { percent });
  // A reason that holds for every row is said once, under the total.
  const reasons = new Set(rows.filter(({ gross }) => gross !== 0).map((row) => untaxedNote(t, row, order)));
  const [sharedReason] = reasons.size === 1 ? reasons : [];
  sheet.row(
    ...cells(
      [
        t('invoice.item'),
        t('invoice.qty'),
        t('invoice.eachNet'),
        t('invoice.net'),
        t('invoice.rate'),
        order.taxName,
        t('invoice.gross'),
      ],
      'quiet',
    ),
  );
  sheet.rule();
  for (const row of rows) {
    const { text, details = [], quantity, unitPrice, discount, tax, gross } = row;
    const net = (amount: number): string => money(netOf(amount, row, order.pricesIncludeTax));
    sheet.row(
      ...cells([
        t.say(text),
        String(quantity ?? ''),
        unitPrice === undefined ? '' : net(unitPrice),
        money(gross - tax),
        componentsOf(row)
          .map(({ percent }) => rate(percent))
          .join('\n'),
        componentsOf(row)
          .map((component) => money(component.tax))
          .join('\n'),
        money(gross),
      ]),
    );
    const notes = [
      ...details,
      discount ? discountNote(net(discount), order) : undefined,
      sharedReason ? undefined : untaxedNote(t, row, order),
    ];
    for (const note of notes) if (note) sheet.row({ text: t.say(note), width: 0.6, style: 'quiet' });
    sheet.rule();
  }

  const bands = byRate(rows);
  const total = (name: string, amount: number, style?: Column['style']): void =>
    sheet.row(
      { text: name, width: 0.8, align: 'right', style },
      { text: money(amount), width: 0.2, align: 'right', style },
    );
  total(t('invoice.netTotal'), rowsTotal(rows) - sumOf(bands, ({ tax }) => tax));
  for (const { name, percent, net, tax } of taxLines(bands, order.taxName))
    total(
      t('invoice.taxAtRate', { taxName: buyersWord(order, name), rate: rate(percent), amount: money(net) }),
      tax,
    );
  sheet.gap(4);
  total(t('invoice.total', { currency: order.currency }), rowsTotal(rows), 'strong');
  if (sharedReason) sheet.row({ text: sharedReason, width: 1, align: 'right', style: 'quiet' });
}

/** An invoice stays in the language that it was issued in, even once the shop has dropped that. */
function translatorOfPaper({ language }: Paper, order: Order): Promise<Translator> {
  const languages = order.languages.includes(language) ? order.languages : [...order.languages, language];
  return translatorFor({ ...order, languages }, language);
}

/**
 * The PDF of the invoice or credit note with this number. Without a number it is the first invoice, or a pro forma
 * if the order is unpaid.
 */
export async function invoicePdf(
  stored: Order,
  number?: string,
): Promise<{ name: string; pdf: Buffer } | undefined> {
  const order = asBuyerSaw(stored);
  const paper = findPaper(order, number);
  if (!paper) return undefined;
  const t = await translatorOfPaper(paper, order);
  const name = t('invoice.kindAndNumber', { kind: paper.name, number: paper.number ?? order.number });
  const sheet = newSheet(name, { tag: t.language, direction: directionOf(t.language) });
  drawHead(sheet, t, paper, order);
  drawRows(sheet, t, paper.rows, order);
  drawTaxInShopCurrency(sheet, t, paper.rows, order);
  sheet.gap(24);
  sheet.row({ text: t.say(paper.note), width: 1 });
  return { name, pdf: await sheet.finish((page, pages) => t('invoice.footer', { name, page, pages })) };
}
