import { isUtf8 } from 'node:buffer';
import { createReadStream } from 'node:fs';
import iconv from 'iconv-lite';
import { ok, type Result } from '@/domain/shared/result';
import { decodeText, wideEncodingOf } from './decode-text';

export interface TextFile {
  warnings: string[];
  /** The text from its start, in pieces, with line ends as LF. It can be read any number of times. */
  read(): AsyncGenerator<string>;
}

/** Reads chunks that never end in the middle of a UTF-8 character. */
async function* wholeCharacterChunks(file: string): AsyncGenerator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    const bytes = Buffer.concat([carried, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    carried = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (carried.length > 0) yield carried;
}

/**
 * Detects the encoding as `decodeText` would, from three samples: the first chunk, the first with non-ASCII UTF-8,
 * and the first that is not UTF-8.
 */
async function findEncoding(file: string): Promise<Result<{ encoding: string; warnings: string[] }>> {
  const samples: { first?: Buffer; utf8?: Buffer; other?: Buffer } = {};
  for await (const piece of wholeCharacterChunks(file)) {
    const wide = !samples.first && wideEncodingOf(piece);
    if (wide) return ok({ encoding: wide, warnings: [] });
    samples.first ??= piece;
    if (!isUtf8(piece)) samples.other ??= piece;
    else if (piece.some((byte) => byte >= 0x80)) samples.utf8 ??= piece;
  }
  const decoded = decodeText(Buffer.concat([...new Set(Object.values(samples))]));
  return decoded.ok
    ? ok({ encoding: samples.other ? 'windows-1252' : 'utf-8', warnings: decoded.value.warnings })
    : decoded;
}

/** Like `decodeText`, for a file that is too large to hold in memory. */
export async function openText(file: string): Promise<Result<TextFile>> {
  const found = await findEncoding(file);
  if (!found.ok) return found;
  const { encoding, warnings } = found.value;

  async function* read(): AsyncGenerator<string> {
    const decoder = iconv.getDecoder(encoding);
    let carried = '';
    for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
      const text = carried + decoder.write(chunk);
      carried = /\r*$/.exec(text.slice(-2))?.[0] ?? '';
      yield text
        .slice(0, text.length - carried.length)
        .replace(/\r\r\n|\r\n?/g, '\n')
        .replace(/[\0\x1a]/g, '');
    }
  }
  return ok({ warnings, read });
}
