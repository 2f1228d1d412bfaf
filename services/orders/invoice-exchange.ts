import type { InvoiceRow } from '@/domain/orders/invoices';
import type { Order } from '@/domain/orders/order';
import { describeRate, inShopCurrency } from '@/domain/price-lists/exchange';
import { sumOf } from '@/domain/shared/money';
import { taxLines } from '@/domain/tax/components';
import { byRate } from '@/domain/tax/totals';
import type { Translator } from '@/domain/words/translator';
import type { Sheet } from '@/infrastructure/pdf/pdf-sheet';

/**
 * Repeats the tax of an invoice in another currency in the shop's own. Article 230 of the EU's VAT Directive asks for the
 * tax in the national currency, and HMRC's guidance also asks for the net amount at each rate.
 */
export function drawTaxInShopCurrency(sheet: Sheet, t: Translator, rows: InvoiceRow[], order: Order): void {
  const { shopCurrency: currency, taxName } = order;
  const bands = byRate(rows);
  if (order.currency === currency || bands.every(({ tax }) => tax === 0)) return;
  const untaxed = bands
    .filter(({ taxPercent }) => taxPercent === 0)
    .map(({ gross }) => ({ name: taxName, percent: 0, net: gross, tax: 0 }));
  const taxed = taxLines(bands, taxName);
  const row = (name: string, amount: number): void =>
    sheet.row(
      { text: name, width: 0.8, align: 'right' },
      { text: t.money(amount, currency), width: 0.2, align: 'right' },
    );

  sheet.gap(12);
  const heading = t('invoice.inShopCurrency', { currency, rate: describeRate(order, t.locale) });
  sheet.row({ text: heading, width: 1, align: 'right', style: 'quiet' });
  for (const { name, percent, net, tax } of [...taxed, ...untaxed]) {
    const rate = t('invoice.percent', { percent });
    const amount = t.money(inShopCurrency(net, order), currency);
    row(t('invoice.taxAtRate', { taxName: name, rate, amount }), inShopCurrency(tax, order));
  }
  if (taxed.length > 1)
    row(
      t('invoice.taxInAll'),
      sumOf(taxed, ({ tax }) => inShopCurrency(tax, order)),
    );
}
