// A body can show only this site's pictures. A picture that is still on another site is kept as a placeholder link,
// until it is imported.

const PLACEHOLDER = /<a href="([^"]+)" title="Picture">([^<]*)<\/a>/g;

/** Both arguments must be HTML-escaped already. */
export function picturePlaceholder(src: string, alt: string): string {
  return `<a href="${src}" title="Picture">${alt || 'Picture'}</a>`;
}

function urlIn(attribute: string): string {
  return attribute.replaceAll('&amp;', '&');
}

export function placeholderUrls(body: string): string[] {
  return [...body.matchAll(PLACEHOLDER)].map(([, src = '']) => urlIn(src));
}

/** Replaces each placeholder with its picture, if `localUrls` has a copy of it. */
export function showPictures(body: string, localUrls: Map<string, string>): string {
  return body.replace(PLACEHOLDER, (link, src: string, text: string) => {
    const local = localUrls.get(urlIn(src));
    return local
      ? `<img alt="${text === 'Picture' ? '' : text.replaceAll('"', '&quot;')}" src="${local}" />`
      : link;
  });
}
