import { isUtf8 } from 'node:buffer';
import { decodeBytes, type Labels } from './charsets';

const ENCODED_WORD = /=\?([^?\s*]+)[^?\s]*\?([bq])\?([^?\r\n]*)\?=/gi;

/** Neighbouring words of one charset are read together, since a character may be split between them. */
const ENCODED_RUN = /=\?([^?\s]+)\?[bq]\?[^?\r\n]*\?=(?:\s*=\?\1\?[bq]\?[^?\r\n]*\?=)*/gi;

function bytesOf([, , encoding = '', text = '']: RegExpExecArray): Buffer {
  if (encoding.toLowerCase() === 'b') return Buffer.from(text, 'base64');
  const unescaped = text
    .replaceAll('_', ' ')
    .replace(/=([\da-f]{2})/gi, (_escape, hex: string) => String.fromCharCode(parseInt(hex, 16)));
  return Buffer.from(unescaped, 'latin1');
}

function decodeRun(run: string, hints: Labels): string {
  const words = [...run.matchAll(ENCODED_WORD)];
  // Each word of ISO-2022-JP ends by leaving Japanese, and a decoder refuses to go straight back.
  const bytes = Buffer.concat(words.map(bytesOf)).toString('latin1').replaceAll('\x1b(B\x1b$B', '');
  return decodeBytes(Buffer.from(bytes, 'latin1'), [words[0]?.[1], ...hints]);
}

export function decodeEncodedWords(header: string): string {
  return header.replace(ENCODED_RUN, (run) => decodeRun(run, []));
}

function asUtf8Word(run: string, hints: Labels): string {
  return `=?utf-8?B?${Buffer.from(decodeRun(run, hints)).toString('base64')}?=`;
}

/** Rewrites a block of headers in UTF-8, where it has raw bytes of another charset, or encoded words that may name the wrong one. */
export function repairHeaders(block: Buffer, hints: Labels): Buffer {
  const headers = block.toString('latin1').split(/(?<=\n)(?![ \t])/);
  const repaired = headers.map((header) => {
    const bytes = Buffer.from(
      header.replace(ENCODED_RUN, (run) => asUtf8Word(run, hints)),
      'latin1',
    );
    return isUtf8(bytes) && !bytes.includes('\x1b$') ? bytes.toString() : decodeBytes(bytes, hints);
  });
  return Buffer.from(repaired.join(''));
}
