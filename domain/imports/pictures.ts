// A body can show only this site's pictures. One that is still elsewhere waits in it as a link, so that it is not lost.

const WAITING = /<a href="([^"]+)" title="Picture">([^<]*)<\/a>/g;

/** Both arguments are HTML already. */
export function waitingPicture(src: string, alt: string): string {
  return `<a href="${src}" title="Picture">${alt || 'Picture'}</a>`;
}

function addressIn(attribute: string): string {
  return attribute.replaceAll('&amp;', '&');
}

export function waitingPictures(body: string): string[] {
  return [...body.matchAll(WAITING)].map(([, src = '']) => addressIn(src));
}

/** Shows those that have arrived. */
export function showPictures(body: string, arrived: Map<string, string>): string {
  return body.replace(WAITING, (link, src: string, text: string) => {
    const local = arrived.get(addressIn(src));
    return local
      ? `<img alt="${text === 'Picture' ? '' : text.replaceAll('"', '&quot;')}" src="${local}" />`
      : link;
  });
}
