import { mailWithFiles, rawMail } from '@/testing/mail';
import { sentMail } from '@/testing/orders';
import { sidewaysPhoto } from '@/testing/photos';
import { checkout } from '@/testing/samples';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

test('a colleague re-orders an organisation’s saved order, and loses it on leaving', async ({
  page,
  shop,
  shopper,
  anotherPerson,
}) => {
  const [owner, colleague] = [await shop.newUser(), await shop.newUser()];
  const staff = await anotherPerson();
  await staff.signIn(await shop.newUser('editor'), '/admin/customers');
  await staff.openSection('Add an organisation');
  await staff.page.getByLabel('Organisation’s name').fill('Oak & Co');
  await staff.page.getByRole('button', { name: 'Add organisation' }).click();
  for (const [name, { email }] of Object.entries({ Sam: owner, Kim: colleague })) {
    await staff.openSection('Add a member');
    await staff.page.getByLabel('Member’s name').fill(name);
    await staff.page.getByLabel('E-mail').fill(email);
    await staff.page.getByRole('button', { name: 'Add member' }).click();
    await expect(staff.page.getByText(email)).toBeVisible();
  }
  await staff.page.getByLabel('Add a note').fill('Slow to pay');
  await staff.page.getByRole('button', { name: 'Post' }).click();
  await expect(staff.page.getByRole('list', { name: 'Timeline' })).toContainText('You wrote Staff only');
  await expectAccessible(staff.page);

  const sam = await anotherPerson();
  await sam.signIn(owner, '/products/apron');
  await sam.addToBasket();
  await sam.saveBasket('Kitchen aprons');
  await sam.page.getByLabel('Share with').selectOption('Oak & Co');
  await sam.page.getByRole('button', { name: 'Save sharing' }).click();
  await expect(sam.page.getByText('Saved.')).toBeVisible();

  await shopper.signIn(colleague);
  await page.getByRole('link', { name: 'Oak & Co' }).click();
  await page.getByLabel('Write to your colleagues').fill('Ordering these today');
  await shopper.openSection('Add a link');
  await page
    .getByLabel('Picture')
    .setInputFiles({ name: 'us.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
  await page.getByRole('button', { name: 'Post' }).click();
  const timeline = page.getByRole('list', { name: 'Timeline' });
  await expect(timeline.getByRole('listitem')).toHaveText([/You posted a picture.*Ordering these today/]);
  await expect(timeline.getByRole('img')).toHaveJSProperty('naturalWidth', 40);
  await expectAccessible(page);
  const organisationUrl = page.url();
  await shopper.line('Kitchen aprons').getByRole('link', { name: 'Review and order' }).click();
  await expect(page.getByText('Shared with you')).toBeVisible();
  const savedUrl = page.url();
  await shopper.addToBasket();
  await shopper.checkOut();

  await staff.page.reload();
  await expect(staff.page.getByRole('list', { name: 'Timeline' })).toContainText('placed an order');
  await staff.page
    .getByRole('listitem')
    .filter({ hasText: colleague.email })
    .getByRole('button', { name: 'Remove' })
    .click();
  await expect(staff.page.getByText(colleague.email)).toBeHidden();
  for (const url of [organisationUrl, savedUrl]) expect((await page.request.get(url)).status()).toBe(404);
});

test('a question goes from e-mail to a staff reply, and shows in the customer’s account', async ({
  page,
  shop,
  shopper,
  anotherPerson,
}) => {
  const customer = await shop.newUser();
  const raw = mailWithFiles({ 'plan.html': Buffer.from('<script>1</script>') }, { From: customer.email });
  const { ticket, created } = JSON.parse((await shop.run(['receive-mail', '--json'], {}, raw)).stdout);
  expect(created).toBe(true);

  const staff = await anotherPerson();
  await staff.signIn(await shop.newUser('editor'), `/admin/help-desk?q=${customer.email}`);
  await staff.page.getByRole('link', { name: 'Round cushions' }).click();
  await staff.page.getByLabel('Reply').fill('Yes, up to <b>60 cm</b>.');
  await staff.page.getByRole('button', { name: 'Send and close' }).click();
  await expect(staff.page.getByRole('button', { name: 'Reopen ticket' })).toBeVisible();
  await expectAccessible(staff.page);
  expect((await shop.inDatabase(sentMail)).at(-1)).toMatchObject({
    to: customer.email,
    blocks: ['Yes, up to <b>60 cm</b>.'],
  });

  await shopper.signIn(customer, '/account/questions');
  await page.getByRole('link', { name: 'Round cushions' }).click();
  await expect(page.getByRole('list', { name: 'Messages' })).toContainText('Yes, up to <b>60 cm</b>.');
  expect(page.url()).toBe(`${shop.url}/account/questions/${ticket}`);
  const file = await page.request.get(
    (await page.getByRole('link', { name: 'plan.html' }).getAttribute('href'))!,
  );
  expect(file.headers()['content-type']).toBe('application/octet-stream');
  await page.getByLabel('Write again').fill('One of 50 cm, please.');
  await page.getByRole('button', { name: 'Send reply' }).click();
  await expect(page.getByText('Waiting for a reply')).toBeVisible();
  await expectAccessible(page);
});

test.describe('without JavaScript', { tag: '@desktop' }, () => {
  test.use({ javaScriptEnabled: false });

  test('a guest asks from the contact page and about an order, and a ban stops a sign-in', async ({
    page,
    shop,
    shopper,
    anotherPerson,
  }) => {
    const customer = await shop.newUser();
    await page.goto('/contact');
    await page.getByLabel('Message').fill('Do you do piping?');
    await page.getByRole('button', { name: 'Send message' }).click();
    await expect(page.getByText('Enter your name.')).toBeVisible();
    await expect(page.getByLabel('Message')).toHaveValue('Do you do piping?');

    await page.request.post('/api/v1/basket/lines', { data: { product: 'apron', quantity: 1, options: {} } });
    const { number, token } = await (
      await page.request.post('/api/v1/checkout', { data: { ...checkout, email: customer.email } })
    ).json();
    await page.goto(`/orders/${number}?token=${token}`);
    await page.getByRole('link', { name: 'Ask about this order' }).click();
    await page.getByLabel('Message').fill('When will it come?');
    await page.getByRole('button', { name: 'Send message' }).click();
    await expect(page.getByText('We have your message')).toBeVisible();

    const owner = await anotherPerson();
    await owner.signIn(await shop.newUser('administrator'), '/admin');
    await owner.page
      .getByRole('listitem')
      .filter({ hasText: 'asked a question' })
      .getByRole('link', { name: `Order ${number}` })
      .click();
    await expect(owner.page).toHaveURL(/help-desk/);
    await expect(owner.page.getByRole('link', { name: `Order ${number}` })).toHaveAttribute(
      'href',
      `/admin/orders/${number}`,
    );

    await owner.page.goto('/admin/settings/help-desk');
    const send = (secret: string) =>
      page.request.post('/api/v1/mail', { data: rawMail(), headers: { Authorization: `Bearer ${secret}` } });
    expect((await send('wrong')).status()).toBe(403);
    expect(await (await send(await owner.page.getByLabel('Secret').inputValue())).json()).toMatchObject({
      created: true,
    });

    await owner.page.getByRole('link', { name: 'Bans' }).click();
    await owner.page.getByLabel('Value').fill(customer.email);
    await owner.page.getByRole('button', { name: 'Add ban' }).click();
    await expect(owner.page.getByRole('row', { name: customer.email })).toBeVisible();
    await page.goto('/sign-in');
    await shopper.enterCredentials(customer);
    await expect(shopper.alert).toContainText('We cannot accept this from you');
  });
});
