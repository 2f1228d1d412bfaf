import { execFileSync } from 'node:child_process';
import path from 'node:path';
import { pool } from '@/db/client';
import { accepted, optionOf } from '@/testing/samples';
import { editOffer, newShopper } from '@/testing/shop';
import { range } from './generate';
import { generatedShop } from './generated-shop';
import { memoryOf, timed } from './report';
import { Visitor } from './visitor';

const STORED_LINES = 100_000;
const UNKNOWN_PATHS = Number(process.env.BENCH_PATHS ?? 50_000);

/** Copies one line into that many baskets, and previews retiring its fabric. */
async function benchImpact(): Promise<void> {
  const lineId = await newShopper().add('item-1', { fabric: 'velvet', monogram: 'Noor' });
  await pool()`
    with made as (
      insert into baskets (token_hash) select 'bench ' || gen_random_uuid() from generate_series(1, ${STORED_LINES}::int) returning id
    ), lines as (
      insert into basket_lines select (jsonb_populate_record(line, jsonb_build_object('id', copy, 'basket_id', basket))).*
      from basket_lines line, (select id as basket, gen_random_uuid() as copy from made offset 0) copies where line.id = ${lineId} returning id
    )
    insert into basket_choices select (jsonb_populate_record(ch, jsonb_build_object('line_id', lines.id))).*
    from basket_choices ch, lines where ch.line_id = ${lineId}`;
  await pool()`vacuum analyze baskets, basket_lines, basket_choices`;
  await timed(`Impact preview over ${STORED_LINES} lines`, async () => {
    const impact = accepted(
      await editOffer('item-1', (offer) => void optionOf(offer, 'fabric').values.pop(), false),
    );
    if (!/"baskets":\d{6}/.test(JSON.stringify(impact)))
      throw new Error(`The preview missed lines: ${JSON.stringify(impact)}`);
  });
  await pool()`delete from baskets where token_hash like 'bench %'`;
  await pool()`vacuum analyze baskets, basket_lines, basket_choices`;
}

export async function benchLimits([size] = [100_000]): Promise<void> {
  const shop = await generatedShop(size);
  const onDisk = (): number =>
    parseInt(
      execFileSync('du', ['-sk', path.resolve(import.meta.dirname, '../.next')], { encoding: 'utf8' }),
    );
  try {
    await shop.inDatabase(benchImpact);
    await timed('Stop', () => shop.stop());
    await timed('Start', () => shop.start());

    const before = onDisk();
    let asked = 0;
    await timed(`${UNKNOWN_PATHS} unknown paths`, () =>
      Promise.all(
        range(16).map(async () => {
          const visitor = new Visitor(shop);
          while (asked < UNKNOWN_PATHS) await visitor.get(`/no-such-page-${asked++}`, '', 404);
          await visitor.close();
        }),
      ),
    );
    console.log(`Afterwards: ${memoryOf(shop)} in memory, ${onDisk() - before} KB more on disk`);
  } finally {
    await shop.destroy();
  }
}
