import { message, type Phrase } from '../shared/phrase';

const BETWEEN = ' on ';

/** What a session keeps of its browser, such as "Firefox on Windows". Either part may be unknown. */
export function browserText(browser?: string, system?: string): string {
  return [browser, system].filter(Boolean).join(BETWEEN).slice(0, 100);
}

export function describeBrowser(stored: string): Phrase {
  const [browser, system] = stored.split(BETWEEN);
  if (!browser) return message('signIns.unknownBrowser');
  return system ? message('signIns.browserOnSystem', { browser, system }) : browser;
}
