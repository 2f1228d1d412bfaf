import { createInterface } from 'node:readline';
import { Readable } from 'node:stream';
import parser from 'stream-json/parser.js';
import streamArray from 'stream-json/streamers/stream-array.js';
import type { TextFile } from '../text/stream-text';

export async function* jsonLines(file: TextFile): AsyncGenerator<unknown> {
  for await (const line of createInterface({ input: Readable.from(file.read()) })) {
    try {
      if (line.trim()) yield JSON.parse(line);
    } catch {
      yield undefined;
    }
  }
}

/** The items of a list, or of the first list inside an object such as {"orders": […]}. */
export async function* jsonItems(file: TextFile): AsyncGenerator<unknown> {
  const tokens = Readable.from(file.read()).compose(parser.asStream({ streamValues: false }));
  for await (const { value } of Readable.from(firstList(tokens)).compose(streamArray.asStream())) yield value;
}

async function* firstList(tokens: AsyncIterable<{ name: string }>): AsyncGenerator<unknown> {
  let depth = 0;
  for await (const token of tokens) {
    if (token.name === 'startArray') depth += 1;
    if (depth > 0) yield token;
    if (token.name !== 'endArray') continue;
    depth -= 1;
    if (depth === 0) return;
  }
}
