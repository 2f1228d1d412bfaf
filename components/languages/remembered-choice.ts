// Whether the shopper has chosen a language, or said no to one. It is kept in the browser, so that pages need not vary
// by it. A browser may refuse storage, and is then asked again.

const KEY = 'bespoke-language-chosen';

export function hasChosen(): boolean {
  try {
    return localStorage.getItem(KEY) !== null;
  } catch {
    return false;
  }
}

export function rememberChoice(): void {
  try {
    localStorage.setItem(KEY, 'true');
  } catch {
    // Storage is refused or full.
  }
}
