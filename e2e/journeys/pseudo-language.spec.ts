import type { Page } from '@playwright/test';
import { receivedMail } from '@/testing/mail-in-words';
import { current, markPaid, pdfText, refund, ship } from '@/testing/orders';
import { addPseudoLanguage, escapeFinder, pseudo, PSEUDO_LANGUAGE } from '@/testing/pseudo-language';
import { accepted } from '@/testing/samples';
import { expect, test } from '../support/fixtures';
import { readPage } from '../support/read-page';
import type { TestShop } from '../support/test-shop';

const EMAIL = 'shopper@example.com';
/** What the shopper and staff type, the series of invoices and credit notes, and the names of this browser and its system. */
const NOT_THE_SHOPS = [
  'cushon',
  'Post',
  'INV',
  'CN',
  'Chrome',
  'Headless',
  'Linux',
  'Mac',
  'macOS',
  'Windows',
];
const PASSWORD = 'three plain words';

/** A shopper who reads the pseudo-language, and notes down all that they are shown. Its methods take English. */
class Reader {
  /** Each text, with the first place that it was seen. */
  readonly seen = new Map<string, string>();

  constructor(
    readonly page: Page,
    readonly shop: TestShop,
  ) {}

  note(place: string, texts: string[]) {
    for (const text of texts) if (!this.seen.has(text)) this.seen.set(text, place);
  }

  async read() {
    this.note(new URL(this.page.url()).pathname, await readPage(this.page));
  }

  async open(path: string) {
    await this.page.goto(`${this.shop.url}/${PSEUDO_LANGUAGE}${path.replace(`/${PSEUDO_LANGUAGE}/`, '/')}`);
    await this.read();
  }

  /** Presses a button or follows a link, and reads the page once it says `then`. */
  async press(name: string, then: string) {
    const main = this.page.getByRole('main');
    const control = (role: 'button' | 'link') => main.getByRole(role, { name: pseudo(name) });
    await control('button').or(control('link')).first().click();
    await expect(main.getByText(pseudo(then)).filter({ visible: true }).first()).toBeVisible();
    await this.read();
  }

  async fill(fields: Record<string, string>) {
    for (const [name, text] of Object.entries(fields))
      await this.page.locator(`main [name="${name}"]:visible`).first().fill(text);
  }

  async links(selector: string) {
    const paths = await this.page
      .locator(selector)
      .evaluateAll((links) => links.map((link) => link.getAttribute('href')!));
    return [...new Set(paths)].filter((path) => path.startsWith(`/${PSEUDO_LANGUAGE}/`));
  }
}

/** Opens one page of each kind that the demo has. */
async function browse(reader: Reader) {
  const opened = new Set<string>();
  const waiting = ['/'];
  for (const path of waiting) {
    await reader.open(path);
    for (const link of await reader.links('a[href]:not([href*="."], [href*="?"], [href*="/files/"])')) {
      const kind = link
        .split('/')
        .slice(0, 4)
        .map((segment, index) => (index === 3 ? '*' : segment))
        .join('/');
      if (!opened.has(kind)) waiting.push(link);
      opened.add(kind);
    }
  }
  for (const path of [
    '/search?q=cushion',
    '/search?q=cushon',
    '/search?q=999999',
    '/no-such-page',
    '/reset-password',
  ])
    await reader.open(path);
}

async function fillBasket(reader: Reader) {
  const { shop } = reader;
  const [cushion, curtain, mug] = [
    await shop.stock('cushion'),
    await shop.stock('curtain'),
    await shop.stock('photo-mug'),
  ];
  await reader.open(mug.url);
  await reader.open(`${curtain.url}?width=1&drop=99999`);
  await reader.open(curtain.url);
  await reader.page.getByRole('button', { name: pseudo('Add to basket') }).click();
  await expect(reader.page.locator('[aria-invalid]').first()).toBeVisible();
  await reader.read();

  await reader.open(`${cushion.url}?fabric=velvet&monogram=12`);
  await reader.open(`${cushion.url}?fabric=velvet&trims=piping&rush=true`);
  await reader.press('Add to basket', 'Your basket');

  // Drift: a new price, and a value that is withdrawn and then offered again.
  let trims;
  await cushion.edit((product) => {
    product.price += 100;
    trims = product.options[2].values;
    product.options[2].values = trims.slice(1);
  });
  await reader.open('/basket');
  await cushion.edit((product) => (product.options[2].values = trims));
  await reader.open('/basket');
  await reader.press('Accept', 'Check out');
}

async function checkOut(reader: Reader) {
  await reader.press('Check out', 'Place order');
  await reader.press('Place order', 'Enter your e-mail address.');
  await reader.fill({
    email: EMAIL,
    'address.name': pseudo('Test Shopper'),
    'address.line1': pseudo('1 Example Street'),
    'address.city': pseudo('Leeds'),
    'address.postcode': 'LS1 4AP',
  });
  await reader.press('Place order', 'What you ordered');
}

async function followOrder(reader: Reader) {
  const { page, shop } = reader;
  const { pathname, search } = new URL(page.url());
  const order = { number: pathname.split('/').at(-1)! };
  await reader.open(`${pathname}/reorder${search}`);
  await reader.open(`${pathname}/ask${search}`);
  await reader.fill({ body: pseudo('When will it come?') });
  await reader.press('Send message', 'We have your message');
  await reader.open('/orders/withdraw');

  await shop.inDatabase(async () => {
    await markPaid(order.number);
    accepted(await ship(order, { [(await current(order)).lines[0]!.id]: 1 }));
    await refund(order, 100);
  });
  await reader.open(pathname + search);
  const papers = await reader.links('main a[href*=".pdf"]');
  expect(papers).not.toEqual([]);
  for (const paper of papers)
    reader.note(paper, [await pdfText(await (await page.request.get(shop.url + paper)).body())]);
}

async function useAccount(reader: Reader) {
  await reader.open('/sign-in');
  await reader.fill({ email: EMAIL, password: PASSWORD });
  await reader.press('Sign in', 'do not match an account');
  await reader.open('/register');
  await reader.press('Create account', 'Enter your name.');
  await reader.fill({ name: pseudo('Test Shopper'), email: EMAIL, password: PASSWORD });
  await reader.press('Create account', 'Check your e-mail');
  await reader.open(await reader.shop.linkSentTo(EMAIL));
  await reader.fill({ password: PASSWORD });
  await reader.press('Confirm and sign in', 'Order again');
  for (const path of await reader.links('main nav a')) await reader.open(path);
  await reader.open('/account/questions');
  for (const path of await reader.links('main a[href*="/questions/"]')) await reader.open(path);
}

async function readMail(reader: Reader) {
  const mails = (await reader.shop.inDatabase(receivedMail)).filter(({ to }) => to === EMAIL);
  expect(mails.length).toBeGreaterThanOrEqual(5);
  for (const { subject, text } of mails) reader.note('mail', [subject, text]);
}

test('no word that a shopper reads escapes the catalogue', { tag: '@desktop' }, async ({ page, ownShop }) => {
  test.slow();
  await ownShop.start();
  await ownShop.inDatabase(addPseudoLanguage);
  const reader = new Reader(page, ownShop);
  for (const step of [browse, fillBasket, checkOut, followOrder, useAccount, readMail])
    await test.step(step.name, () => step(reader));

  const escapesIn = await ownShop.inDatabase(() => escapeFinder(NOT_THE_SHOPS));
  expect(escapesIn(`${pseudo('Add')} Cushion: Add to basket`)).toEqual(['Add to basket']);
  const escaped = [...reader.seen].flatMap(([text, place]) =>
    escapesIn(text, { isExcerpt: place.endsWith('/search') }).map((words) => `${place}: ${words}`),
  );
  expect(escaped).toEqual([]);
});
