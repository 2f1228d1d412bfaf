import { randomUUID } from 'node:crypto';
import type { Page } from '@playwright/test';
import { sidewaysPhoto } from '@/testing/photos';
import { expectAccessible } from '../support/accessibility';
import { expect, test } from '../support/fixtures';

const unique = (name: string) => `${name} ${randomUUID().slice(0, 6)}`;
const stateOf = (page: Page) => page.getByRole('status', { name: 'State' });

async function start(page: Page, type: string, name: string) {
  await page.goto(`/admin/content/${type}`);
  await page.getByLabel(/^New /).fill(name);
  await page.getByRole('button', { name: 'Add' }).click();
  await expect(page.getByRole('textbox', { name: 'Body' })).toBeVisible();
}

async function publish(page: Page) {
  await page.getByRole('button', { name: 'Publish', exact: true }).click();
  await expect(stateOf(page)).toHaveText('This is what the shop shows.');
}

test.describe('on a desktop', { tag: '@desktop' }, () => {
  test('an editor’s day: write, preview, publish, moderate, rename, compare, restore, bin', async ({
    page,
    shop,
    shopper,
    anotherPerson,
  }) => {
    test.slow();
    const name = unique('Dyeing');
    const url = `/blog/${name.toLowerCase().replace(' ', '-')}`;
    const { page: reader } = await anotherPerson();
    await shopper.signIn(await shop.newUser('editor'));
    await start(page, 'post', name);
    const editUrl = page.url();

    const tool = (label: string) =>
      page
        .getByRole('group', { name: 'Formatting' })
        .getByRole('button', { name: label, exact: true })
        .click();
    await page.getByRole('textbox', { name: 'Body' }).fill('Madder gives red. ');
    await tool('Link');
    await page.getByLabel('Links to').fill('/contact');
    await page.getByRole('button', { name: 'Apply' }).click();
    await expect(page.getByRole('textbox', { name: 'Body' })).toBeFocused();
    await page.keyboard.press('Enter');
    await tool('Picture');
    await page
      .getByLabel('Upload a picture')
      .setInputFiles({ name: 'vat.jpg', mimeType: 'image/jpeg', buffer: await sidewaysPhoto() });
    await page.getByRole('textbox', { name: 'Body' }).getByRole('paragraph').last().click();
    await tool('Table');
    await expect(page.getByRole('textbox', { name: 'Body' })).toBeFocused();
    for (const heading of ['Plant', 'Part', 'Colour']) {
      await page.keyboard.type(heading);
      await page.keyboard.press('Tab');
    }
    await page.getByLabel('Tags').fill('Colour, Madder');
    await expect(stateOf(page)).toHaveText('Draft saved.');
    await expectAccessible(page);

    const [preview] = await Promise.all([
      page.context().waitForEvent('page'),
      page.getByRole('link', { name: 'Preview' }).click(),
    ]);
    await expect(preview.getByText('Madder gives red.')).toBeVisible();
    await preview.close();
    expect((await reader.request.get(url)).status()).toBe(404);
    await publish(page);

    await reader.goto(url);
    const article = reader.getByRole('article');
    await expect(article.getByRole('link', { name: '/contact' })).toHaveAttribute('href', '/contact');
    await expect(article.getByRole('columnheader')).toHaveText(['Plant', 'Part', 'Colour']);
    await expect(article.locator('img')).toHaveAttribute('srcset', /400w/);
    await reader.getByLabel('Your name').fill(name);
    await reader.getByLabel('Your comment').fill('<b>Useful</b>');
    await reader.getByRole('button', { name: 'Send comment' }).click();
    await expect(reader.getByText('will appear once we have read it')).toBeVisible();

    await page.getByRole('link', { name: 'Comments' }).click();
    await page.getByLabel(`Select what ${name} wrote`).check();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Approve' }).click();
    await expect(page.getByText('Done.')).toBeVisible();

    await page.goto(editUrl);
    await page.getByLabel('Lead paragraph').fill('A second thought');
    await page.getByLabel('Address').fill(`красный ${name}`);
    await publish(page);
    await reader.goto(url);
    expect(decodeURI(reader.url())).toContain('/blog/красный-dyeing');
    await expect(reader.getByText('<b>Useful</b>')).toBeVisible();
    await expectAccessible(reader);

    await page.getByRole('link', { name: 'History' }).click();
    await expect(page.getByRole('insertion')).toHaveText('A second thought');
    await page.getByRole('button', { name: 'Restore version 2' }).click();
    await expect(page.getByRole('deletion')).toHaveText('A second thought');
    await expectAccessible(page);

    await page.goto(`/admin/content/post?q=${name}`);
    await page.getByLabel(`Select ${name}`).check();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Move to the bin' }).click();
    await expect(page.getByText('Nothing to show.')).toBeVisible();
    expect((await reader.request.get(reader.url())).status()).toBe(404);
  });

  test('leaving at once, going back, and one bad field each lose nothing', async ({
    page,
    shop,
    shopper,
  }) => {
    await shopper.signIn(await shop.newUser('editor'));
    await start(page, 'post', unique('Hurried'));
    await page.getByRole('textbox', { name: 'Body' }).fill('Typed in haste');
    await page.getByRole('link', { name: 'History' }).click();
    await expect(page.getByRole('heading', { name: 'Compare' })).toBeVisible();
    await page.goBack();
    await expect(page.getByRole('textbox', { name: 'Body' })).toHaveText('Typed in haste');

    await page.getByLabel('Latitude').fill('north');
    await page.getByLabel('Author').fill('Still saved');
    await expect(stateOf(page)).toContainText('Latitude is not saved');
    await page.goBack();
    await expect(page.getByLabel(/^New /)).toBeVisible();
    await page.goForward();
    await expect(page.getByLabel('Author')).toHaveValue('Still saved');

    await page.goto((await shop.stock('oak-board')).adminUrl);
    await page.getByRole('link', { name: 'Details' }).click();
    await expect(page.getByRole('textbox', { name: 'Body' })).toBeVisible();
    await page.goBack();
    await page.getByLabel('Base price').fill('99');
    await page.goForward();
    await expect(page.getByRole('textbox', { name: 'Body' })).toBeVisible();
    await page.goBack();
    await expect(page.getByLabel('Base price')).toHaveValue('99.00');
  });

  test('the second of two editors sees the first’s change, and both survive', async ({
    page,
    shop,
    shopper,
    anotherPerson,
  }) => {
    const [first, second] = [await shop.newUser('editor'), await anotherPerson()];
    await shopper.signIn(first);
    await start(page, 'news', unique('Shared'));
    await second.signIn(await shop.newUser('editor'), new URL(page.url()).pathname);
    await expect(second.page.getByRole('textbox', { name: 'Body' })).toBeVisible();

    await page.getByLabel('Lead paragraph').fill('From the first');
    await publish(page);
    await second.page.getByLabel('Author').fill('The second');

    const panel = second.page.getByRole('region', { name: 'Someone else’s changes' });
    await expect(panel).toContainText(first.email);
    await expect(panel.getByRole('insertion').first()).toHaveText('From the first');
    await panel.getByRole('button', { name: 'Keep both' }).click();
    await publish(second.page);
    await page.reload();
    await expect(page.getByLabel('Lead paragraph')).toHaveValue('From the first');
    await expect(page.getByLabel('Author')).toHaveValue('The second');
  });

  test('pages are arranged by dragging and by keyboard', async ({ page, shop, shopper }) => {
    const [one, two] = [unique('One'), unique('Two')];
    await shop.import({ pages: [one, two].map((name) => ({ name, inMenu: false })), products: [] });
    await shopper.signIn(await shop.newUser('editor'), '/admin/content/page/tree');
    await expectAccessible(page);

    await shopper.line(two).dragTo(shopper.line(one));
    await expect(shopper.line(two)).toContainText(/\/one-\w+\/two-/);
    await page.getByRole('button', { name: `Move ${two} out a level` }).press('Enter');
    await expect(shopper.line(two)).not.toContainText('/one-');
    await page.getByRole('button', { name: `Move ${two} up` }).press('Enter');
    await expect(page.getByRole('listitem', { name: new RegExp(`${one}|${two}`) })).toContainText([two, one]);
    await expect(page.getByRole('button', { name: `Move ${two} up` })).toBeFocused();
  });

  test('a page for a group asks a visitor to sign in, returns a member to it, and hides from anyone else', async ({
    page,
    shop,
    shopper,
    anotherPerson,
    request,
  }) => {
    const [group, name, member, visitor] = [
      unique('Trade'),
      unique('Terms'),
      await shop.newUser(),
      await anotherPerson(),
    ];
    const url = `/${name.toLowerCase().replace(' ', '-')}`;
    await shopper.signIn(await shop.newUser('administrator'), '/admin/groups');
    await page.getByLabel('New group').fill(group);
    await page.getByRole('button', { name: 'Add group' }).click();
    await expect(page.getByText('Saved.')).toBeVisible();
    await start(page, 'page', name);
    await page.getByLabel('Who can see it').selectOption('Chosen groups');
    await page.getByLabel(group).check();
    await publish(page);

    await visitor.page.goto(url);
    await visitor.enterCredentials(member);
    await expect(visitor.page.getByRole('heading', { name: 'We cannot find that page' })).toBeVisible();

    await page.goto(`/admin/users?q=${member.email}`);
    await page.getByText('Change role or groups').click();
    await page.getByLabel(group).check();
    await expectAccessible(page);
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Saved.')).toBeVisible();
    await visitor.page.reload();
    await expect(visitor.page.getByRole('heading', { level: 1 })).toHaveText(name);

    for (const open of [url, '/', '/sitemap.xml', '/api/v1/search?q=terms'])
      expect(await (await request.get(open)).text()).not.toContain(name);
  });

  test('the look, the menu and what is switched on are changed without code', async ({
    page,
    ownShop,
    shopper,
  }) => {
    await ownShop.start();
    await page.goto(`${ownShop.url}/admin/appearance`);
    await shopper.enterCredentials(await ownShop.newUser('administrator'));
    await page.getByLabel('Accent colour').fill('#f0c040');
    await page.getByLabel('Gallery', { exact: true }).check();
    await page.getByLabel('Featured products', { exact: true }).uncheck();
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByLabel('Accent colour')).toHaveAccessibleDescription(/Choose a darker accent/);
    await page.getByLabel('Accent colour').fill('#1f3a5f');
    await page.getByRole('button', { name: 'Save' }).click();
    await expect(page.getByText('Saved. The shop shows it now.')).toBeVisible();

    await page.getByRole('link', { name: 'Settings' }).click();
    await expect(page.getByRole('heading', { level: 1 })).toHaveText('Settings');
    await page.getByRole('link', { name: 'Features' }).click();
    for (const label of ['Events', 'Search']) await page.getByRole('checkbox', { name: label }).uncheck();
    await page.getByRole('button', { name: 'Save settings' }).click();
    await expect(page.getByText('Saved.')).toBeVisible();

    await page.goto(ownShop.url);
    await expect(page.getByRole('navigation', { name: 'Main' })).toContainText('BlogGallery');
    await expect(page.getByRole('heading', { name: 'Make it yours', exact: true })).toBeHidden();
    await expect(page.getByRole('main').getByText('Soft furnishings and gifts')).toHaveCSS(
      'color',
      'rgb(31, 58, 95)',
    );
    for (const off of ['/events', '/events/sew-a-piped-cushion', '/search'])
      expect((await page.request.get(ownShop.url + off)).status()).toBe(404);
  });
});
