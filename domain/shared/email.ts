import punycode from 'punycode.js';
import { withoutInvisible } from './invisible';

/** One part of a domain. Besides letters, some registries allow emoji and the Catalan and Japanese middle dots. */
const LABEL = /^[\p{L}\p{M}\p{N}\p{So}·・-]+$/u;
const EMAIL = /^[^\s@",;:<>()[\]\\]+@(.+)\.[\p{L}\p{M}\p{N}-]+$/u;

export function isEmail(email: string): boolean {
  const labels = EMAIL.exec(email)?.[1]?.split('.');
  return labels !== undefined && labels.every((label) => LABEL.test(label));
}

/** Only the canonical punycode of a valid label is decoded. Otherwise `xn--shop-` would pass for `shop`. */
function decodeLabel(label: string): string {
  try {
    const decoded = punycode.toUnicode(label);
    const isValid = LABEL.test(decoded) && withoutInvisible(decoded).normalize('NFKC') === decoded;
    return isValid && punycode.toASCII(decoded) === label ? decoded : label;
  } catch {
    return label;
  }
}

export function readableDomain(domain: string): string {
  return domain.normalize('NFKC').toLowerCase().split(/[.。]/).map(decodeLabel).join('.');
}

/**
 * The canonical form in which an e-mail address is stored, compared and shown: lower case, with its domain in Unicode.
 * Some browsers and most mail servers send `xn--bcher-kva.de` for `bücher.de`.
 */
export function readableEmail(email: string): string {
  return withoutInvisible(email)
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<=@)[^@]+$/, readableDomain);
}

/** An e-mail address with its domain in punycode, for outside services that accept only ASCII. */
export function asciiEmail(email: string): string {
  return email.replace(/(?<=@)[^@]+$/, (domain) => punycode.toASCII(domain));
}
