import { generatedShop } from './generated-shop';
import { median, printRow } from './report';

/** How many pages at each end of the list are compared. */
const SAMPLE = 25;

/** Reads every order through the admin API, and compares the first pages with the last. */
export async function benchPaging([size] = [100_000]): Promise<void> {
  const shop = await generatedShop(size);
  try {
    const { key } = JSON.parse(
      (await shop.run(['api-key', 'Bench', '--scope', 'orders:read', '--json'])).stdout,
    );
    async function read(cursor: string): Promise<{ items: { number: string }[]; next: string | null }> {
      const response = await fetch(`${shop.url}/api/v1/admin/orders?cursor=${cursor}`, {
        headers: { authorization: `Bearer ${key}` },
      });
      if (!response.ok) throw new Error(await response.text());
      return response.json();
    }
    for (let warming = 0; warming < SAMPLE; warming++) await read('');

    const numbers = new Set<string>();
    const times: number[] = [];
    for (let cursor: string | null = ''; cursor !== null;) {
      const start = performance.now();
      const { items, next } = await read(cursor);
      times.push(performance.now() - start);
      for (const { number } of items) numbers.add(number);
      cursor = next;
    }
    if (numbers.size !== size) throw new Error(`The pages had ${numbers.size} orders, and not ${size}.`);

    const [first, last] = [median(times.slice(0, SAMPLE)), median(times.slice(-SAMPLE))];
    const seconds = times.reduce((sum, time) => sum + time) / 1_000;
    printRow(`${size} orders in ${times.length} pages`, 'first ms', 'last ms', 'ratio', 'all s');
    printRow(
      `The median of ${SAMPLE} pages`,
      first.toFixed(1),
      last.toFixed(1),
      (last / first).toFixed(2),
      seconds.toFixed(1),
    );
  } finally {
    await shop.destroy();
  }
}
