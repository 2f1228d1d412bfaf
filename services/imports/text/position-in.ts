/** "Line 3, column 14", as an editor counts them. */
export function positionIn(text: string, offset: number): string {
  let line = 1;
  let lineStart = 0;
  for (let end = text.indexOf('\n'); end >= 0 && end < offset; end = text.indexOf('\n', lineStart)) {
    line += 1;
    lineStart = end + 1;
  }
  return `Line ${line}, column ${offset - lineStart + 1}`;
}
