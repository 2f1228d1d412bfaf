import { expect, test } from '../support/fixtures';

test('an idle connection is kept for longer than a load balancer keeps it', async ({ shop }) => {
  expect((await fetch(`${shop.url}/api/v1/health`)).headers.get('keep-alive')).toBe('timeout=125');
});
