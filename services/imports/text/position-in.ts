/** "Line 3, column 14", as an editor counts them, in a text that is given in pieces. */
export function positionIn(pieces: Iterable<string>, offset: number): string {
  let line = 1;
  let lineStart = 0;
  let pieceStart = 0;
  for (const piece of pieces) {
    const before = piece.slice(0, offset - pieceStart);
    for (let end = before.indexOf('\n'); end >= 0; end = before.indexOf('\n', end + 1)) {
      line += 1;
      lineStart = pieceStart + end + 1;
    }
    pieceStart += piece.length;
    if (pieceStart >= offset) break;
  }
  return `Line ${line}, column ${offset - lineStart + 1}`;
}
