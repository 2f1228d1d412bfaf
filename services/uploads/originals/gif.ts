const BLOCKS = { image: 0x2c, extension: 0x21, end: 0x3b };
const EXTENSIONS = { frameControl: 0xf9, application: 0xff };

/** The application extensions that make an animation loop, and the one with the colour profile. */
const KEPT_APPLICATIONS = ['NETSCAPE2.0', 'ANIMEXTS1.0', 'ICCRGBG1012'];

function paletteLength(flags: number): number {
  return flags & 0x80 ? 3 * 2 ** ((flags & 0x07) + 1) : 0;
}

/** Data is stored in sub-blocks that each start with their length. An empty sub-block ends it. */
function endOfData(bytes: Buffer, start: number): number {
  let at = start;
  while (bytes.readUInt8(at) > 0) at += bytes.readUInt8(at) + 1;
  return at + 1;
}

function isKeptExtension(block: Buffer): boolean {
  return block[1] === EXTENSIONS.application
    ? KEPT_APPLICATIONS.includes(block.toString('latin1', 3, 14))
    : block[1] === EXTENSIONS.frameControl;
}

export function cleanGif(bytes: Buffer): Buffer {
  let start = 13 + paletteLength(bytes.readUInt8(10));
  const parts = [bytes.subarray(0, start)];
  while (bytes[start] === BLOCKS.image || bytes[start] === BLOCKS.extension) {
    const isImage = bytes[start] === BLOCKS.image;
    const dataAt = isImage ? start + 11 + paletteLength(bytes.readUInt8(start + 9)) : start + 2;
    const block = bytes.subarray(start, endOfData(bytes, dataAt));
    if (isImage || isKeptExtension(block)) parts.push(block);
    start += block.length;
  }
  return Buffer.concat([...parts, Buffer.from([BLOCKS.end])]);
}
