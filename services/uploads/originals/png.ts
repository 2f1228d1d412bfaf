import { crc32 } from 'node:zlib';
import { cleanExif } from './exif';

const SIGNATURE_LENGTH = 8;

const KEPT_CHUNKS = new Set(
  [
    ['IHDR', 'PLTE', 'IDAT', 'IEND', 'tRNS', 'bKGD', 'sBIT'], // Pixels
    ['cHRM', 'gAMA', 'iCCP', 'sRGB', 'cICP', 'mDCV', 'cLLI'], // Colour
    ['pHYs', 'sCAL', 'oFFs'], // Printed size
    ['acTL', 'fcTL', 'fdAT'], // Animation
  ].flat(),
);

function chunk(type: string, data: Buffer): Buffer {
  const whole = Buffer.concat([Buffer.alloc(4), Buffer.from(type), data, Buffer.alloc(4)]);
  whole.writeUInt32BE(data.length);
  whole.writeUInt32BE(crc32(whole.subarray(4, -4)), whole.length - 4);
  return whole;
}

export function cleanPng(bytes: Buffer): Buffer {
  const parts = [bytes.subarray(0, SIGNATURE_LENGTH)];
  let type = '';
  for (let start = SIGNATURE_LENGTH; start < bytes.length && type !== 'IEND';) {
    const end = start + 12 + bytes.readUInt32BE(start);
    type = bytes.toString('latin1', start + 4, start + 8);
    const exif = type === 'eXIf' && cleanExif(bytes.subarray(start + 8, end - 4));
    if (exif) parts.push(chunk(type, exif));
    else if (KEPT_CHUNKS.has(type)) parts.push(bytes.subarray(start, end));
    start = end;
  }
  return Buffer.concat(parts);
}
