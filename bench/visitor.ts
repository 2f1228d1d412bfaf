import { gunzipSync } from 'node:zlib';
import { Client, type Dispatcher } from 'undici';
import { actionRequest, listActions } from '@/e2e/support/server-actions';
import type { TestShop } from '@/e2e/support/test-shop';

const actionsByRoot = new Map<string, Record<string, string>>();

function actionId({ root }: TestShop, action: string): string {
  if (!actionsByRoot.has(root))
    actionsByRoot.set(root, Object.fromEntries(listActions(root).map(({ name, id }) => [name, id])));
  return actionsByRoot.get(root)![action];
}

/** One connection with its cookies. Like a browser, it takes gzip. Every answer must have the text that is expected of it. */
export class Visitor {
  cookie = '';
  /** The line that it changes over and over. */
  lineId = '';
  private readonly client: Client;

  constructor(private readonly shop: TestShop) {
    this.client = new Client(shop.url.replace('localhost', '127.0.0.1'), { headersTimeout: 60_000 });
  }

  async send(request: Dispatcher.RequestOptions, expected: string, status = 200): Promise<string> {
    const headers = {
      ...request.headers,
      'accept-encoding': 'gzip',
      ...(this.cookie && { cookie: this.cookie }),
    };
    const response = await this.client.request({ ...request, headers });
    const bytes = Buffer.from(await response.body.arrayBuffer());
    const text = (response.headers['content-encoding'] ? gunzipSync(bytes) : bytes).toString();
    if (response.statusCode !== status || !text.includes(expected))
      throw new Error(
        `${request.path} gave ${response.statusCode}, not ${status} with "${expected}": ${text.slice(0, 400)}`,
      );
    const cookies = [response.headers['set-cookie'] ?? []].flat().map((each) => each.split(';')[0]);
    this.cookie = cookies.find((each) => /^(basket|session)=./.test(each)) ?? this.cookie;
    return text;
  }

  get(url: string, expected: string, status?: number): Promise<string> {
    return this.send({ method: 'GET', path: url }, expected, status);
  }

  api(method: 'POST' | 'PATCH', url: string, body: object, expected: string, headers = {}): Promise<string> {
    return this.send({ method, path: `/api/v1${url}`, body: JSON.stringify(body), headers }, expected);
  }

  /** Sends a form as React does. The answer has the next page in it. */
  async act(url: string, action: string, fields: Record<string, string>, expected: string): Promise<string> {
    return this.send(
      { method: 'POST', path: url, ...(await actionRequest(actionId(this.shop, action), fields)) },
      expected,
    );
  }

  close(): Promise<void> {
    return this.client.close();
  }
}
