import { fault, type Fault } from '../shared/faults';
import type { CatalogueOption } from './catalogue-option';
import { kindOf } from './kind-of';

/** Checks that an option's `when` condition can be true. */
export function checkCondition(option: CatalogueOption, options: Map<string, CatalogueOption>): Fault[] {
  if (!option.when) return [];
  const path = ['when', 'option'];
  const other = options.get(option.when.option);
  if (!other) return [fault(path, `The product has no option "${option.when.option}"`)];
  if (other.key === option.key) return [fault(path, 'An option cannot depend on itself')];

  const circle = findCycle(option, options);
  if (circle) return [fault(path, `These options depend on each other in a circle: ${circle.join(', ')}`)];

  return (option.when.in ?? []).flatMap((value, index) => {
    const cause = whyImpossible(other, value);
    return cause ? [fault(['when', 'in', index], cause)] : [];
  });
}

function findCycle(start: CatalogueOption, options: Map<string, CatalogueOption>): string[] | undefined {
  const visited: string[] = [];
  let current: CatalogueOption | undefined = start;
  while (current && !visited.includes(current.key)) {
    visited.push(current.key);
    current = current.when && options.get(current.when.option);
  }
  return current?.key === start.key ? visited : undefined;
}

function whyImpossible(option: CatalogueOption, value: string | boolean): string | undefined {
  if (kindOf(option).isYesOrNo) {
    return typeof value === 'boolean'
      ? undefined
      : `"${option.key}" is a ${option.kind}, so use true or false`;
  }
  if (!('values' in option)) return `"${option.key}" has no list of values, so leave "in" out`;
  const known = option.values.some(({ key }) => key === value);
  return known ? undefined : `"${value}" is not one of the values of "${option.key}"`;
}
