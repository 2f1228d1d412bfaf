/** The resolution, the names and colours of spot channels, and the clipping path's name. */
const PRINT_RESOURCES = new Set([1005, 1006, 1007, 1045, 1077, 2999]);
const FIRST_PATH = 2000;
const LAST_PATH = 2997;

/** Keeps what a printer needs of Photoshop's resources. The others include copies of the EXIF, IPTC and XMP data. */
export function cleanPhotoshopResources(bytes: Buffer): Buffer {
  const kept: Buffer[] = [];
  const padToEven = (length: number): number => length + (length % 2);
  for (let start = 0; start + 12 <= bytes.length && bytes.toString('latin1', start, start + 4) === '8BIM';) {
    const id = bytes.readUInt16BE(start + 4);
    const sizeAt = start + 6 + padToEven(1 + bytes.readUInt8(start + 6));
    if (sizeAt + 4 > bytes.length) break;
    const end = sizeAt + 4 + padToEven(bytes.readUInt32BE(sizeAt));
    if (PRINT_RESOURCES.has(id) || (id >= FIRST_PATH && id <= LAST_PATH))
      kept.push(bytes.subarray(start, end));
    start = end;
  }
  return Buffer.concat(kept);
}
