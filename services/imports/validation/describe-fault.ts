import type { Fault } from '@/domain/shared/faults';
import { quote } from './refuse';

/** What one item of each list is called. */
const ITEM_NOUNS = new Map([
  ['products', 'product'],
  ['pages', 'page'],
  ['categories', 'category'],
  ['options', 'option'],
  ['values', 'value'],
  ['variants', 'variant'],
  ['images', 'image'],
]);

/**
 * Describes where a fault is in terms that the file's author knows: `Product "Cushion", option "fabric", default:
 * …`.
 */
export function describeFault({ path, message }: Fault, data: unknown): string {
  const items: string[] = [];
  let fields: string[] = [];
  let current = data;
  for (const step of path) {
    current = childOf(current, step);
    const noun = fields.length === 1 ? ITEM_NOUNS.get(fields[0] ?? '') : undefined;
    if (typeof step === 'string') {
      fields.push(/^[\p{L}\p{N}_-]{1,100}$/u.test(step) ? step : quote(step));
    } else {
      items.push(
        noun ? `${noun} ${identify(current, step)}` : [fields.join('.'), `item ${step + 1}`].join(' ').trim(),
      );
      fields = [];
    }
  }
  const place = [...items, fields.join('.')].filter(Boolean).join(', ') || 'the catalogue';
  const isField = items.length === 0 && fields.length > 0;
  return `${isField ? `Field ${place}` : place.charAt(0).toUpperCase() + place.slice(1)}: ${message}`;
}

export function childOf(parent: unknown, step: string | number): unknown {
  return typeof parent === 'object' && parent !== null ? Reflect.get(parent, step) : undefined;
}

function identify(item: unknown, index: number): string {
  const [name, path] = ['name', 'key', 'path']
    .map((field) => childOf(item, field))
    .filter((text): text is string => typeof text === 'string' && text.trim() !== '');
  if (!name) return String(index + 1);
  return path && path !== name ? `${quote(name)} (${quote(path).slice(1, -1)})` : quote(name);
}
