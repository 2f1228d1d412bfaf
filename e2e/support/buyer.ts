import { randomUUID } from 'node:crypto';
import { checkout } from '@/testing/samples';

/** A script that shops through the API. It keeps its cookie, and can take it to any instance of the shop. */
export class Buyer {
  private cookie = '';
  private readonly key = randomUUID();

  private async post(url: string, body: object) {
    const headers = { cookie: this.cookie, 'Idempotency-Key': this.key };
    const response = await fetch(url, { method: 'POST', headers, body: JSON.stringify(body) });
    this.cookie ||= response.headers.getSetCookie()[0]?.split(';')[0] ?? '';
    const retryAfter = response.headers.get('retry-after');
    return { status: response.status, retryAfter, ...(await response.json()) };
  }

  add(shop: { url: string }, product: string) {
    return this.post(`${shop.url}/api/v1/basket/lines`, { product });
  }

  /** Asking again gets the same order. */
  checkOut(shop: { url: string }) {
    return this.post(`${shop.url}/api/v1/checkout`, checkout);
  }
}
