import { cleanExif } from './exif';

const KEPT_CHUNKS = new Set(['VP8X', 'VP8 ', 'VP8L', 'ALPH', 'ANIM', 'ANMF', 'ICCP']);

/** Bits of the first byte of a VP8X chunk, which say what else the file has. */
const FLAGS = { exif: 0x08, xmp: 0x04 };

function chunk(type: string, data: Buffer): Buffer {
  const whole = Buffer.concat([Buffer.from(type), Buffer.alloc(4), data, Buffer.alloc(data.length % 2)]);
  whole.writeUInt32LE(data.length, 4);
  return whole;
}

export function cleanWebp(bytes: Buffer): Buffer {
  const kept: { type: string; data: Buffer }[] = [];
  const end = Math.min(bytes.length, 8 + bytes.readUInt32LE(4));
  for (let start = 12; start + 8 <= end;) {
    const type = bytes.toString('latin1', start, start + 4);
    const length = bytes.readUInt32LE(start + 4);
    const data = bytes.subarray(start + 8, start + 8 + length);
    const exif = type === 'EXIF' && cleanExif(data);
    if (exif) kept.push({ type, data: exif });
    else if (KEPT_CHUNKS.has(type)) kept.push({ type, data });
    start += 8 + length + (length % 2);
  }

  const [first] = kept;
  if (first?.type === 'VP8X') {
    const removedFlags = FLAGS.xmp | (kept.some(({ type }) => type === 'EXIF') ? 0 : FLAGS.exif);
    first.data = Buffer.concat([
      Buffer.from([first.data.readUInt8(0) & ~removedFlags]),
      first.data.subarray(1),
    ]);
  }
  return chunk(
    'RIFF',
    Buffer.concat([Buffer.from('WEBP'), ...kept.map(({ type, data }) => chunk(type, data))]),
  );
}
