import { fault, type Fault } from '../shared/faults';
import { isValidPath, slugify } from '../shared/paths';

export interface Named {
  path?: string;
  name: string;
}

export function pathOf(content: Named): string {
  return content.path ?? slugify(content.name);
}

/** The schema checks a path that is given. This checks one that has to be made from the name. */
export function checkPath(content: Named): Fault[] {
  const path = pathOf(content);
  if (isValidPath(path)) return [];
  const cause = path
    ? 'makes a path of more than 200 characters'
    : 'has no letters or digits to make a path from';
  return [fault(['path'], `The name ${cause}, so give a path`)];
}
