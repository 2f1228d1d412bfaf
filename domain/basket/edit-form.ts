import { readOptionFields, type OptionFields } from '../customisations/option-fields';
import { withoutInvisible } from '../shared/invisible';
import type { Edit } from './apply-edit';

/** Reads a typed quantity. Anything but a whole number becomes -1, which the basket's rules refuse. */
export function readQuantity(text: unknown): number {
  const digits = typeof text === 'string' ? withoutInvisible(text).trim() : '';
  return /^\d{1,9}$/.test(digits) ? Number(digits) : -1;
}

/** Reads the edit that one of the basket's forms asks for. It runs in the browser too, so it does not use zod. */
export function readEditForm(
  form: FormData,
  options: OptionFields = readOptionFields(form),
): Edit | undefined {
  const type = form.get('edit');
  const lineId = form.get('line');
  if (typeof lineId !== 'string') return undefined;

  switch (type) {
    case 'change':
      return {
        type,
        lineId,
        options,
        quantity: form.has('quantity') ? readQuantity(form.get('quantity')) : undefined,
      };
    case 'duplicate':
      return { type, lineId, options };
    case 'remove':
    case 'restore':
    case 'accept':
      return { type, lineId };
    default:
      return undefined;
  }
}
