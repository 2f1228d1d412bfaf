import type { APIResponse, Page } from '@playwright/test';
import { pool } from '@/db/client';
import { addAddress } from '@/db/repositories/accounts/addresses';
import { addMember, addOrganisation } from '@/db/repositories/customers/edit-customers';
import { addEntry } from '@/db/repositories/customers/timeline';
import { saveBasketAs, setSharing } from '@/db/repositories/saved-orders/manage-saved-orders';
import { permissions } from '@/domain/access/permissions';
import { mailWithFiles } from '@/testing/mail';
import { markPaid } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { listRoutes } from '@/testing/routes';
import { accepted, address, checkout } from '@/testing/samples';
import { newShopper } from '@/testing/shop';
import { newRole } from '@/testing/staff';
import { expect, test } from '../support/fixtures';
import { actionRequest, listActions } from '../support/server-actions';
import type { TestShop } from '../support/test-shop';
import { actionRules, people, routeRules, ruleFor, staff } from './access-table';

function outcome(response: APIResponse) {
  const { location, 'x-action-redirect': actionRedirect } = response.headers();
  if ((location ?? actionRedirect)?.startsWith('/sign-in')) return 'sign in';
  if ((location ?? actionRedirect)?.startsWith('/account/security')) return 'second factor';
  // A refusal of what was sent comes after the asker was let in.
  return response.status() < 400 || [409, 422].includes(response.status()) ? 'in' : response.status();
}

/** Gives a customer one of everything, and gives the real address of each route that has a parameter. */
async function furnish(shop: TestShop, email: string, owner: Page, administrator: Page) {
  const file = { name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() };
  const post = async ({ request }: Page, url: string, options: object) =>
    (await request.post(url, options)).json();
  const mug = await shop.stock('photo-mug');
  const upload = await post(owner, '/api/v1/uploads', { multipart: { file } });
  const picture = await post(administrator, '/admin/uploads', { multipart: { file } });
  const run = await post(administrator, '/admin/import/upload', {
    multipart: { file: { ...file, name: 'shop.json', buffer: Buffer.from('{"products":[]}') } },
  });
  await expect
    .poll(async () => (await administrator.request.get(`/admin/import/${run.id}/report`)).status())
    .toBe(200);
  await shop.run(['receive-mail'], {}, mailWithFiles({ 'plan.txt': Buffer.from('Plan') }, { From: email }));

  return shop.inDatabase(async () => {
    const [{ userId, download }] =
      await pool()`select (select id from users where email = ${email}) as "userId",
      (select to_json(c) from content c join variants on product_id = c.id where type = 'download') as download`;
    const shopper = newShopper(userId);
    await shopper.add(mug.path, { photo: upload.id });
    await shopper.add(`/downloads/${download.path}`);
    const { number, lines } = await markPaid((await shopper.order(email)).number);
    const line = await shopper.add('apron');
    const saved = accepted(await saveBasketAs(shopper, 'Mine'));
    await setSharing(userId, saved, true);
    await addAddress(userId, address);
    const organisation = await addOrganisation('Own & Co');
    await addMember(organisation, { email, name: 'Owner', kind: 'works-at' });
    await addEntry(userId, { type: 'note', entityId: organisation, staffOnly: false, body: 'Mine' });
    const [last] =
      await pool()`select (select max(id) from tickets) as ticket, (select max(id) from outbox) as mail,
      (select entity_id from people where email = ${email}) as person,
      (select max(id) from addresses) as address, (select max(id) from timeline_entries) as entry,
      (select id from attachments order by message_id desc nulls last limit 1) as attachment,
      (select share_token from baskets where id = ${saved}) as token, (select min(path) from content where type = 'event') as event`;
    // It is paused, so nothing is ever sent.
    const [hook] = await pool()`with added as (
        insert into webhooks (url, events, paused) values ('http://127.0.0.1/', '{order.paid}', true) returning id)
      insert into webhook_deliveries (webhook_id) select id from added returning id, webhook_id`;
    const product = mug.adminUrl.split('/').at(-1);
    const values = {
      'organisations|customers': organisation,
      'questions|help-desk': last.ticket,
      'saved-orders': saved,
      'admin/products|preview|content/product': product,
      'customisations|discounts': 1,
      'api/v1/products': 'apron',
      orders: number,
      lines: line,
      shared: last.token,
      import: run.id,
      outbox: last.mail,
      webhooks: hook.webhook_id,
      attachments: last.attachment,
      files: download.id,
      uploads: upload.id,
      media: picture.src?.split('/').at(-1) ?? `${picture.id}.webp`,
      calendar: `${last.event}.ics`,
      feeds: 'blog.xml',
      sitemaps: '1.xml',
    };
    const urlOf = (route: string) =>
      Object.entries(values)
        .reduce(
          (url, [before, value]) => url.replace(new RegExp(`/(${before})/\\[[.\\w]+\\]`), `/$1/${value}`),
          route
            .replace('customers/[id]/data', `customers/${last.person}/data`)
            .replace('[type]/tree', 'page/tree')
            .replace('[type]', 'product')
            .replace('[[...path]]', 'contact'),
        )
        .replace('[delivery]', hook.id)
        .replace('[paper]', 'invoice.pdf')
        .replace(/amend$/, `amend?line=${lines[0].id}`);
    return { urlOf, userId, number, organisation, ids: [saved, last.ticket, last.address, last.entry] };
  });
}

test('every page, route and action lets in exactly whom the table says', async ({ shop, anotherPerson }) => {
  // It makes thousands of requests, one for each person at each route and action.
  test.setTimeout(600_000);
  const clients = await Promise.all(people.map(() => anotherPerson()));
  const users = [];
  const reader = await shop.inDatabase(() => newRole(permissions.filter((each) => each.endsWith(':read'))));
  const roles = ['customer', 'customer', ...staff.map((role) => (role === 'reader' ? reader : role))];
  for (const [index, role] of roles.entries()) {
    users.push(await shop.newUser(role));
    await clients[index + 1].signIn(users[index]);
  }
  const { urlOf, userId, number, organisation, ids } = await furnish(
    shop,
    users[1].email,
    clients[2].page,
    clients.at(-1).page,
  );
  const ask = (person: number, url: string, options: object) =>
    clients[person].page.request.fetch(url, { maxRedirects: 0, ...options });

  // What deletes goes last.
  for (const route of listRoutes().sort(
    (a, b) => Number(a.startsWith('DELETE')) - Number(b.startsWith('DELETE')),
  )) {
    const [method, path] = route.split(' ');
    const outcomes = [];
    for (const person of people.keys())
      outcomes.push(
        outcome(await ask(person, urlOf(path), { method, data: method === 'GET' ? undefined : {} })),
      );
    expect.soft(outcomes, `${route} at ${urlOf(path)}`).toEqual(ruleFor(routeRules, path));
  }

  const ownersRows = () =>
    shop.inDatabase(async () => [
      ...(await pool()`select to_jsonb(b) as row from baskets b where user_id = ${userId} union all select to_jsonb(a) from addresses a
        union all select to_jsonb(m) from ticket_messages m union all select to_jsonb(e) from timeline_entries e order by 1`),
    ]);
  const before = await ownersRows();
  for (const { id, name, file, page } of listActions()) {
    const rule = ruleFor(actionRules, `${file}#${name}`);
    const send = async (person: number, rowId = ids[0]) => {
      const fields = {
        id: rowId,
        entityId: organisation,
        number,
        order: number,
        name: 'Taken',
        body: 'Taken',
        shared: 'false',
      };
      const { headers, body } = await actionRequest(id, fields);
      return ask(person, urlOf(page), { method: 'POST', headers, data: body });
    };
    for (const [person, expected] of rule.entries()) {
      if (expected === 'in') continue;
      const response = await send(person);
      // An action that ran would answer with its own result; a page's 404 after it would prove nothing.
      expect.soft(await response.text(), name).not.toMatch(/"(ok|problem|notices)":/);
      expect.soft(outcome(response), `${name} for the ${people[person]}`).toBe(expected);
    }
    // Another customer may use these, but not on the owner's rows.
    if (rule[0] === 'sign in' && rule[1] === 'in') for (const rowId of ids) await send(1, rowId);
  }
  expect(await ownersRows()).toEqual(before);

  await test.step('an administrator who lacks a required second factor gets no further than a stranger', async () => {
    const requireIt = (isRequired: boolean) =>
      shop.inDatabase(() => pool()`update installation set requires_second_factor = ${isRequired}`);
    const isForStaff = (rule: unknown[]) => rule.at(-1) === 'in' && rule[1] !== 'in';
    const expectRefused = async (subject: string, url: string, options: object) =>
      expect
        .soft([404, 'second factor'], subject)
        .toContain(outcome(await ask(people.length - 1, url, options)));
    await requireIt(true);
    try {
      for (const route of listRoutes()) {
        const [method, path] = route.split(' ');
        if (isForStaff(ruleFor(routeRules, path)))
          await expectRefused(route, urlOf(path), { method, data: method === 'GET' ? undefined : {} });
      }
      for (const { id, name, file, page } of listActions()) {
        if (!isForStaff(ruleFor(actionRules, `${file}#${name}`))) continue;
        const { headers, body } = await actionRequest(id, { number });
        const response = await ask(people.length - 1, urlOf(page), { method: 'POST', headers, data: body });
        expect.soft(response.headers()['x-action-redirect'], name).toMatch(/^\/account\/security/);
      }
    } finally {
      await requireIt(false);
    }
  });
});

test('signing out kills a copied cookie', async ({ page, shop, shopper, anotherPerson }) => {
  await shopper.signIn(await shop.newUser());
  await page.request.post('/api/v1/basket/lines', { data: { product: 'apron' } });
  const { number } = await (await page.request.post('/api/v1/checkout', { data: checkout })).json();
  const other = await anotherPerson();
  await other.page.context().addCookies(await page.context().cookies());
  expect((await other.page.request.get(`/orders/${number}`)).status()).toBe(200);
  await page.getByRole('button', { name: 'Sign out' }).click();
  await expect(page).toHaveURL(/signed-out/);
  expect((await other.page.request.get(`/orders/${number}`)).status()).toBe(404);
});
