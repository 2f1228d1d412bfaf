import { expect, test } from '../support/fixtures';

test('every address in the sitemap answers, and is its own canonical', async ({ request, shop }) => {
  expect(await (await request.get('/robots.txt')).text()).toContain(`Sitemap: ${shop.url}/sitemap.xml`);
  // The demo's own items come first, each in English and in German.
  const urls = (await (await request.get('/sitemap.xml')).text()).match(/(?<=<loc>)[^<]+/g)!.slice(0, 86);
  expect(new Set(urls.map((url) => url.split('/')[3])).size).toBeGreaterThan(10);
  for (const url of urls)
    expect(await (await request.get(url)).text(), url).toContain(
      `<link rel="canonical" href="${url.replace(/\/$/, '')}"`,
    );
});

for (const [url, data] of Object.entries({
  '/products/signature-cushion': {
    '@type': 'Product',
    sku: 'MW-CUS',
    offers: { '@type': 'Offer', price: '48.00', priceCurrency: 'GBP' },
    aggregateRating: { ratingValue: 4.5 },
  },
  '/blog/three-plants-eight-colours': { '@type': 'BlogPosting', headline: 'Three plants, eight colours' },
  '/news/saturday-classes-are-back': { '@type': 'NewsArticle' },
  '/events/sew-a-piped-cushion': {
    '@type': 'Event',
    location: { name: 'The workshop' },
    offers: { price: '65.00' },
  },
  '/jobs/curtain-maker': { '@type': 'JobPosting', employmentType: 'FULL_TIME' },
})) {
  test(`${url} describes itself in JSON-LD and Open Graph`, async ({ request }) => {
    const html = await (await request.get(url)).text();
    expect(JSON.parse(/<script type="application\/ld\+json">(.*?)<\/script>/.exec(html)![1])).toMatchObject(
      data,
    );
    expect(html).toContain('<meta property="og:title"');
  });
}

test('each type has a list, and posts, news and events have their feeds and calendar files', async ({
  request,
}) => {
  const expected = {
    '/blog': 'application/rss+xml',
    '/news': 'Copper linings',
    '/events': 'Open workshop',
    '/jobs': 'Curtain maker',
    '/gallery': 'The cutting table',
    '/downloads': 'measuring-sheet.txt',
    '/tags/wool': 'Lambswool throw',
    '/feeds/blog.xml': 'How to keep a cushion plump',
    '/feeds/news.xml': 'Saturday classes are back',
    '/calendar/sew-a-piped-cushion.ics': 'SUMMARY:Sew a piped cushion',
  };
  for (const [url, text] of Object.entries(expected))
    expect(await (await request.get(url)).text(), url).toContain(text);
});

test('the API searches', async ({ request }) => {
  expect(await (await request.get('/api/v1/search?q=MW-CUS&type=product')).json()).toMatchObject({
    total: 1,
    items: [{ path: 'signature-cushion', name: 'Signature cushion' }],
  });
  expect(await (await request.get('/api/v1/search?q=%22')).json()).toEqual({ total: 0, items: [] });
});
