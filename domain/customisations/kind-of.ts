import type { Kind } from './kind';
import { choice } from './kinds/choice';
import { colour } from './kinds/colour';
import { date } from './kinds/date';
import { measure } from './kinds/measure';
import { multi } from './kinds/multi';
import { text } from './kinds/text';
import { toggle } from './kinds/toggle';
import { upload } from './kinds/upload';
import type { OptionKind, ProductOption } from './option';

const kinds: Record<OptionKind, Kind> = { choice, multi, toggle, measure, text, colour, date, upload };

export function kindOf(option: Pick<ProductOption, 'kind'>): Kind {
  return kinds[option.kind];
}
