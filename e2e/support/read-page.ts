import type { Page } from '@playwright/test';

/** Every text that a page can show or say, including what is folded away or meant for screen readers. */
export function readPage(page: Page): Promise<string[]> {
  return page.evaluate(() => {
    const attributes = [
      'alt',
      'aria-description',
      'aria-label',
      'aria-valuetext',
      'label',
      'placeholder',
      'title',
    ];
    // With JavaScript on, what is inside <noscript> is unparsed text.
    const withoutScript = [...document.querySelectorAll('noscript')].map(({ textContent }) =>
      new DOMParser().parseFromString(textContent, 'text/html'),
    );
    const elements = [document, ...withoutScript].flatMap((root) => [
      ...root.querySelectorAll('*:not(noscript, script, style, textarea)'),
    ]);
    // Other languages are named, and suggested, in their own words.
    const inThisLanguage = elements.filter(
      (element) => !element.closest('[translate=no] a, [role=note][lang]'),
    );
    return inThisLanguage.flatMap((element) => [
      ...[...element.childNodes].flatMap((node) => (node instanceof Text ? node.data : [])),
      ...attributes.flatMap((name) => element.getAttribute(name) ?? []),
    ]);
  });
}
