import { text } from 'node:stream/consumers';
import { parse } from 'csv-parse/sync';
import { sql } from 'drizzle-orm';
import { beforeEach, describe, expect, test } from 'vitest';
import { db } from '@/db/client';
import { addMember, addOrganisation } from '@/db/repositories/customers/edit-customers';
import { loadOrderLines } from '@/db/repositories/orders/order-lines';
import { readdressOrder } from '@/db/repositories/orders/readdress-order';
import { saveShop } from '@/db/repositories/settings/settings';
import { allChanges, reviewBasket } from '@/domain/basket/review';
import { taxLines } from '@/domain/tax/components';
import { startAdminApi } from '@/testing/admin-api';
import { amend, command, current, markPaid, pdfText, refund, sentMail, staffOn } from '@/testing/orders';
import { switchOn, withPlugins } from '@/testing/plugins';
import { accepted, address, checkout, refused } from '@/testing/samples';
import { newCustomer, newShopper, stockSamples } from '@/testing/shop';
import { checkOut } from '../checkout/check-out';
import { addMemberAs } from '../customers/change-members';
import { invoicePdf } from '../orders/invoice-pdf';
import { ordersCsv } from '../orders/orders-csv';
import { importRates } from './import-rates';

const austin = { ...address, city: 'Austin', region: 'TX', postcode: '78701', country: 'US' };
const paris = { ...address, city: 'Paris', postcode: '75001', country: 'FR' };

async function charge(...rows) {
  accepted(await importRates(new Blob([['Country,State,ZIP,Rate,Name,Priority', ...rows].join('\n')]), {}));
}

/** Orders cushions, which are listed at 40.00, or 52.00 in velvet. */
async function order(details, { shopper = newShopper(), quantity = 1, options = {} } = {}) {
  await shopper.add('cushion', options, quantity);
  return accepted(await checkOut(shopper, { ...checkout, ...details })).order;
}

const paper = async (placed, index = 0) => {
  const now = await current(placed);
  return pdfText((await invoicePdf(now, now.invoices[index].number)).pdf);
};

beforeEach(stockSamples);

describe('with tax that follows the address', () => {
  beforeEach(async () => {
    await saveShop({ taxFollowsAddress: true });
    await charge('GB,,,20', 'FR,,,23');
  });

  test('the listed total is refused, and the order has the new price with no drift', async () => {
    const shopper = newShopper();
    await shopper.add('cushion', { fabric: 'velvet' }, 2);
    const request = { ...checkout, address: paris };
    expect(refused(await checkOut(shopper, { ...request, expectedTotal: 10_400 })).code).toBe(
      'total-changed',
    );

    const placed = accepted(await checkOut(shopper, { ...request, expectedTotal: 10_660 })).order;
    expect(placed.lines).toMatchObject([{ unitPrice: 5330, taxPercent: 23 }]);
    expect(placed.lines[0].description).toContainEqual(
      expect.objectContaining({ value: 'Velvet', price: 1230 }),
    );
    expect(allChanges(reviewBasket(await loadOrderLines(db(), sql`orders.id = ${placed.id}`)))).toEqual([]);
  });

  test('a correction comes to what a new order would, and is invoiced for the difference', async () => {
    const placed = await markPaid((await order({ address: austin })).number);
    const corrected = accepted(await amend(placed, { fabric: 'velvet' }));
    const fresh = await order({ address: austin }, { options: { fabric: 'velvet' } });
    expect([placed.total, corrected.total, fresh.total]).toEqual([3333, 4333, 4333]);
    expect(corrected.invoices[1].rows).toMatchObject([{ gross: 1000, tax: 0 }]);
  });
});

describe('with a state’s tax and a ZIP code’s', () => {
  beforeEach(async () => {
    await saveShop({ pricesIncludeTax: false, taxName: 'Tax' });
    await charge('US,TX,,6.25,Texas', 'US,TX,78701,2,Austin,2', 'US,TX,77001,1,Houston,2');
  });

  test('each is named in the mail, the invoice, the orders file and the API', async () => {
    const placed = await markPaid((await order({ address: austin })).number);
    expect(JSON.stringify(await sentMail())).toMatch(/Texas at 6.25%.*£2.50.*Austin at 2%.*£0.80/);
    expect(await paper(placed)).toMatch(
      /Austin, TX 78701.*Texas at 6.25% on £40.00 £2.50 Austin at 2% on £40.00 £0.80/,
    );
    const [row] = parse(await text(ordersCsv({ q: '', view: '' })), { columns: true, bom: true });
    expect(row).toMatchObject({ Tax: '3.30', Taxes: 'Texas 6.25%: 2.50\nAustin 2%: 0.80' });
    const admin = await startAdminApi();
    expect((await admin(`GET /orders/${placed.number}`)).json.taxLines).toEqual([
      { name: 'Texas', percent: 6.25, tax: 250, net: 4000 },
      { name: 'Austin', percent: 2, tax: 80, net: 4000 },
    ]);
  });

  test('a correction and refunds of a line and of the rest leave none of either', async () => {
    const placed = await markPaid(
      (await order({ address: austin }, { quantity: 3, options: { fabric: 'velvet' } })).number,
    );
    const { lines, total } = accepted(await amend(placed, { fabric: 'cotton' }));
    accepted(await refund(placed, placed.total - total));
    accepted(
      await command(placed, {
        command: 'refund-lines',
        quantities: { [lines[0].id]: 1 },
        withDelivery: false,
        reason: '',
      }),
    );
    expect(await paper(placed, 2)).toContain('Texas at 6.25% on £40.00 £2.50 Austin at 2% on £40.00 £0.80');

    const { invoices } = accepted(await refund(placed, 8660));
    expect(
      taxLines(
        invoices.flatMap(({ rows }) => rows),
        'Tax',
      ),
    ).toMatchObject([
      { tax: 0, net: 0 },
      { tax: 0, net: 0 },
    ]);
  });

  test('a plug-in may name the parts of its rate, if they add up', async () => {
    const components = [
      { name: 'State', percent: 6 },
      { name: 'County', percent: 1 },
    ];
    let percent = 7;
    withPlugins({
      taxCalculators: [
        { code: 'levy', name: 'Levy', rates: ({ items }) => items.map(() => ({ percent, components })) },
      ],
    });
    await switchOn('tax', 'levy');
    expect((await order({ address: austin })).lines[0].taxComponents).toMatchObject([
      { tax: 240 },
      { tax: 40 },
    ]);

    percent = 8;
    const shopper = newShopper();
    await shopper.add('cushion');
    expect(refused(await checkOut(shopper, { ...checkout, address: austin })).code).toBe('unavailable');
  });
});

describe('the reverse charge', () => {
  const vatNumber = 'FR40303265045';
  const asBusiness = { address: paris, company: 'Atelier', vatNumber };
  let admin, id, shopper;
  const put = (body, as = admin) => as(`PUT /customers/${id}/vat-number`, body);

  beforeEach(async () => {
    await saveShop({ country: 'DE', taxNumber: 'DE136695976' });
    await charge('DE,,,25', 'FR,,,20');
    [admin, id, shopper] = [await startAdminApi(), await addOrganisation('Atelier'), await newCustomer()];
    accepted(await addMember(id, { name: 'Anne', email: shopper.user.email, kind: 'works-at' }));
    await put({ vatNumber: 'fr 40 303 265 045', approved: true });
  });

  test('is kept on a member’s order, whose invoice has both numbers and the wording', async () => {
    const placed = await markPaid((await order(asBusiness, { shopper })).number);
    await put({ vatNumber, approved: false });
    expect(await current(placed)).toMatchObject({ total: 3200, tax: 0, reverseCharge: true });
    expect(await paper(placed)).toMatch(
      /DE136695976.*75001 Paris.*FR40303265045.*Article 138.*Reverse charge/,
    );
    const changed = { ...checkout, ...asBusiness, vatNumber: '' };
    expect(refused(await readdressOrder(await staffOn(placed), changed)).field).toBe('vatNumber');
  });

  test('is not for a stranger who types the number, a private purchase, or a delivery at home', async () => {
    const köln = { ...address, city: 'Köln', postcode: '50667', country: 'DE' };
    const orders = [
      await order(asBusiness),
      await order({ address: paris }, { shopper }),
      await order({ ...asBusiness, address: köln }, { shopper }),
    ];
    expect(orders.map(({ tax, reverseCharge }) => [tax, reverseCharge])).toEqual([
      [667, false],
      [667, false],
      [800, false],
    ]);
  });

  test('records who approved it, and ends when the number changes', async () => {
    expect((await put({ vatNumber })).json).toEqual({
      vatNumber,
      approvedAt: expect.any(String),
      approvedBy: 'API key “Accounts”',
    });
    expect((await put({ vatNumber: 'ATU13585627' })).json).toMatchObject({
      approvedAt: null,
      approvedBy: null,
    });
    expect((await order({ ...asBusiness, vatNumber: 'ATU13585627' }, { shopper })).reverseCharge).toBe(false);
  });

  test('needs a real EU number, and the permission for tax to approve one or add a member', async () => {
    const support = await startAdminApi(['customers:write'], 'Support');
    const statuses = [
      await put({ vatNumber, approved: true }, support),
      await put({ vatNumber: 'FR40303265046', approved: true }),
      await put({ vatNumber: '12-3456789', approved: true }),
    ].map(({ status }) => status);
    expect(statuses).toEqual([403, 422, 422]);
    const member = { name: 'Bo', email: 'bo@example.com', kind: 'works-at' };
    expect(
      refused(await addMemberAs({ keyId: support.keyId, permissions: ['customers:write'] }, id, member)).code,
    ).toBe('forbidden');
  });
});
