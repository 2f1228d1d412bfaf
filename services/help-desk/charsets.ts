import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { guessCharsets } from './guess-charset';

/** The charsets that a message names for some text, the most trusted first. */
export type Labels = (string | false | undefined)[];

const WESTERN = 'windows-1252';
const MULTI_BYTE = /^(gbk|gb18030|big5|shift_jis|euc-jp|euc-kr)$/;

/** Western languages have no words of accented letters alone, and no symbols inside their words. */
const NOT_WESTERN = /[À-ÿ][¡-ÿ]{3}|[¡-ÿ]{3}[À-ÿ]|[a-z][³¹¿¾¶±][a-zà-ÿ]|[ƒ‚][^\s\w]|\uFFFD/u;

/** The standard name of a charset, if it is one that can be read. A label of ASCII says nothing of any other bytes. */
function standardName(label: string): string | undefined {
  if (/ascii/i.test(label)) return undefined;
  if (/utf-?7$/i.test(label)) return 'utf-7';
  try {
    return new TextDecoder(label).encoding;
  } catch {
    return /^(cp|ibm|ms|win|iso|latin|utf)/i.test(label) && iconv.encodingExists(label) ? label : undefined;
  }
}

/** Node's own decoder misreads Windows-1252 in some versions, but it alone has ISO-2022-JP. */
export function decode(bytes: Buffer, charset: string): string {
  const name: string = charset;
  return iconv.encodingExists(name) ? iconv.decode(bytes, name) : new TextDecoder(charset).decode(bytes);
}

function fits(bytes: Buffer, charset: string): boolean {
  return !decode(bytes, charset).includes('\uFFFD');
}

/** The charsets that show in the bytes themselves, whatever the label says. */
function evidentCharset(bytes: Buffer, label: string | undefined): string | undefined {
  const mark = bytes.toString('hex', 0, 2);
  if (mark === 'fffe') return 'utf-16le';
  if (mark === 'feff') return 'utf-16be';
  if (label?.startsWith('utf-16') && (bytes.includes(0) || !isUtf8(bytes))) return label;
  if (bytes.includes('\x1b$B') || bytes.includes('\x1b$@')) return 'iso-2022-jp';
  if (!isUtf8(bytes)) return undefined;
  if (label === 'utf-7' && bytes.every((byte) => byte < 0x80)) return label;
  // Other text is hardly ever valid UTF-8, but a short word can be: "谢谢" in GBK is also "лл".
  const isChance =
    label &&
    MULTI_BYTE.test(label) &&
    /^[\p{ASCII}\u0100-\u07ff]*$/u.test(bytes.toString()) &&
    fits(bytes, label);
  return isChance ? label : 'utf-8';
}

/** As when a gateway has added a footer in another charset, or cut a character in two. */
function isMostlyUtf8(bytes: Buffer): boolean {
  const beyondAscii = bytes.toString().replace(/\p{ASCII}+/gu, '');
  const valid = beyondAscii.replaceAll('\uFFFD', '').length;
  return valid > 0 && valid >= 2 * (beyondAscii.length - valid);
}

function detect(bytes: Buffer): string | undefined {
  return guessCharsets(bytes)
    .flatMap((name) => standardName(name) ?? [])
    .find((name) => name !== WESTERN && !name.startsWith('utf') && fits(bytes, name));
}

/**
 * The charset that some bytes are really in. A label is believed unless the bytes contradict it.
 * Text too short to tell is read as Windows-1252, as a browser would.
 */
export function findCharset(bytes: Buffer, labels: Labels): string {
  const named = labels.flatMap((label) => (label && standardName(label)) || []);
  const evident = evidentCharset(bytes, named[0]);
  if (evident) return evident;

  // Mail programs write UTF-8 or Western when they do not know, so any other label was chosen on purpose.
  const chosen = named.find((name) => name !== WESTERN && !name.startsWith('utf') && fits(bytes, name));
  const looksWestern = !NOT_WESTERN.test(decode(bytes, WESTERN));
  if (named[0] === WESTERN && looksWestern) return WESTERN;
  if (chosen) return chosen;
  if (isMostlyUtf8(bytes)) return 'utf-8';
  if (looksWestern) return WESTERN;
  return detect(bytes) ?? named.find((name) => MULTI_BYTE.test(name)) ?? WESTERN;
}

export function decodeBytes(bytes: Buffer, labels: Labels): string {
  return decode(bytes, findCharset(bytes, labels));
}
