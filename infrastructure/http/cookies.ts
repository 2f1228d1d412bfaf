import { unescape } from 'node:querystring';

/** A cookie's value. Of two with one name the last counts, as it does in Next, so that the pages and the API agree. */
export function readCookie(header: string | undefined, name: string): string | undefined {
  const pair = header?.split(/; */).findLast((each) => each.startsWith(`${name}=`));
  return pair && unescape(pair.slice(name.length + 1));
}
