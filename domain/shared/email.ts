import punycode from 'punycode.js';
import { withoutInvisible } from './invisible';

/** One part of a domain. Besides letters, some registries allow emoji and the Catalan and Japanese middle dots. */
const LABEL = /^[\p{L}\p{M}\p{N}\p{So}·・-]+$/u;
const ADDRESS = /^[^\s@",;:<>()[\]\\]+@(.+)\.[\p{L}\p{M}\p{N}-]+$/u;

export function isEmail(address: string): boolean {
  const labels = ADDRESS.exec(address)?.[1]?.split('.');
  return labels !== undefined && labels.every((label) => LABEL.test(label));
}

/** Punycode that is not the one spelling of a proper name stays as it is. Otherwise `xn--shop-` would pass for `shop`. */
function decodeLabel(label: string): string {
  try {
    const decoded = punycode.toUnicode(label);
    const isProper = LABEL.test(decoded) && withoutInvisible(decoded).normalize('NFKC') === decoded;
    return isProper && punycode.toASCII(decoded) === label ? decoded : label;
  } catch {
    return label;
  }
}

export function readableDomain(domain: string): string {
  return domain.normalize('NFKC').toLowerCase().split(/[.。]/).map(decodeLabel).join('.');
}

/**
 * The one spelling in which an address is stored, compared and shown: lower case, with its domain in Unicode.
 * Some browsers and most mail servers send `xn--bcher-kva.de` for `bücher.de`.
 */
export function readableEmail(address: string): string {
  return withoutInvisible(address)
    .normalize('NFC')
    .toLowerCase()
    .replace(/(?<=@)[^@]+$/, readableDomain);
}

/** An address with its domain in punycode, for an outside service that may take nothing else. */
export function asciiEmail(address: string): string {
  return address.replace(/(?<=@)[^@]+$/, (domain) => punycode.toASCII(domain));
}
