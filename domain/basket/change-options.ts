import type { Customisation } from '../customisations/customisation';
import type { Context } from '../customisations/kind';
import type { ProductOption } from '../customisations/option';
import {
  hiddenNotices,
  issueMessages,
  unknownOptions,
  type Issues,
  type OptionInput,
} from '../customisations/selections';
import type { Product } from '../products/product';
import type { Phrase } from '../shared/phrase';
import { invalid, ok, type Result } from '../shared/result';
import { same } from '../shared/same';
import { basePricesOf, type Line } from './basket';
import { lineToday } from './drift';

function rowsOf(customisations: Customisation[], option: ProductOption): Customisation[] {
  return customisations.filter(({ optionId }) => optionId === option.id);
}

/**
 * The issues that an edit is responsible for: new ones, and those on the options that it names. Other issues do not
 * block the edit, so the shopper can fix them one at a time.
 */
export function issuesCaused(before: Issues, after: Issues, named: OptionInput): Issues {
  return Object.fromEntries(
    Object.entries(after).filter(([key]) => Object.hasOwn(named, key) || !before[key]),
  );
}

/** Changes the named options of a line, and nothing else. */
export function changeOptions(
  line: Line,
  product: Product,
  named: OptionInput,
  context: Context,
): Result<{ line: Line; notices: Phrase[] }> {
  const before = lineToday(line, product, context);
  const after = lineToday(line, product, context, named);
  const issues = { ...unknownOptions(product, named), ...issuesCaused(before.issues, after.issues, named) };
  if (Object.keys(issues).length > 0) return invalid(issueMessages(issues));

  // An option that the edit does not affect keeps its stored rows, so its drift shows until the shopper accepts it.
  const customisations = product.options.flatMap((option) => {
    const rows = rowsOf(after.customisations, option);
    const isAffected = Object.hasOwn(named, option.key) || !same(rows, rowsOf(before.customisations, option));
    return isAffected ? rows : rowsOf(line.customisations, option);
  });
  const base = basePricesOf(after.variant === before.variant ? line : after);

  return ok({
    line: { ...line, ...base, customisations },
    notices: hiddenNotices(product, { ...before.selections, ...named }, after.selections),
  });
}
