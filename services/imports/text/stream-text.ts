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

/** Pieces that end between characters in UTF-8. */
async function* wholePieces(file: string): AsyncGenerator<Buffer> {
  let carried: Buffer = Buffer.alloc(0);
  for await (const chunk of createReadStream(file) as AsyncIterable<Buffer>) {
    const bytes = Buffer.concat([carried, chunk]);
    const end = bytes.findLastIndex((byte) => byte < 0x80) + 1;
    carried = bytes.subarray(end);
    if (end > 0) yield bytes.subarray(0, end);
  }
  if (carried.length > 0) yield carried;
}

/** Judges a file as `decodeText` would, from its start and from its first pieces that are and are not UTF-8. */
async function findEncoding(file: string): Promise<Result<{ encoding: string; warnings: string[] }>> {
  const telling: { first?: Buffer; utf8?: Buffer; other?: Buffer } = {};
  for await (const piece of wholePieces(file)) {
    const wide = !telling.first && wideEncodingOf(piece);
    if (wide) return ok({ encoding: wide, warnings: [] });
    telling.first ??= piece;
    if (!isUtf8(piece)) telling.other ??= piece;
    else if (piece.some((byte) => byte >= 0x80)) telling.utf8 ??= piece;
  }
  const judged = decodeText(Buffer.concat([...new Set(Object.values(telling))]));
  return judged.ok
    ? ok({ encoding: telling.other ? 'windows-1252' : 'utf-8', warnings: judged.value.warnings })
    : judged;
}

/** `decodeText` for a file too large to hold. */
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
