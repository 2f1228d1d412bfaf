import { cleanExif, EXIF_PREFIX } from './exif';
import { cleanPhotoshopResources } from './photoshop';

const MARKERS = { end: 0xd9, scan: 0xda, firstApplication: 0xe0, comment: 0xfe };
const PHOTOSHOP_PREFIX = 'Photoshop 3.0\0';
const JFIF_BEFORE_THUMBNAIL = 12;

/** Keeps only the resolution, the orientation and the colour profile from an application segment. */
function cleanMetadata(data: Buffer): Buffer | undefined {
  const startsWith = (prefix: string): boolean => data.toString('latin1', 0, prefix.length) === prefix;
  if (startsWith('ICC_PROFILE\0')) return data;
  if (startsWith('JFIF\0')) return Buffer.concat([data.subarray(0, JFIF_BEFORE_THUMBNAIL), Buffer.alloc(2)]);
  // Says how CMYK is encoded. Other segments that start with this word are longer.
  if (startsWith('Adobe') && data.length <= 14) return data;
  if (startsWith(EXIF_PREFIX)) return cleanExif(data);
  if (!startsWith(PHOTOSHOP_PREFIX)) return undefined;
  const resources = cleanPhotoshopResources(data.subarray(PHOTOSHOP_PREFIX.length));
  return resources.length > 0 ? Buffer.concat([Buffer.from(PHOTOSHOP_PREFIX), resources]) : undefined;
}

function segment(marker: number, data: Buffer): Buffer {
  const head = Buffer.from([0xff, marker, 0, 0]);
  head.writeUInt16BE(data.length + 2, 2);
  return Buffer.concat([head, data]);
}

/** Within the pixels, 0xFF is followed by 0 or by a restart marker. Any more 0xFF is padding. */
function nextMarker(bytes: Buffer, from: number): number {
  for (let at = bytes.indexOf(0xff, from); at >= 0; at = bytes.indexOf(0xff, at + 1)) {
    const code = bytes[at + 1] ?? 0;
    if (code !== 0 && code !== 0xff && (code < 0xd0 || code > 0xd7)) return at;
  }
  return bytes.length;
}

/** Stops at the end of the picture, since phones add videos and further pictures after it, with their own locations. */
export function cleanJpeg(bytes: Buffer): Buffer {
  const parts = [bytes.subarray(0, 2)];
  let start = nextMarker(bytes, 2);
  while (start < bytes.length && bytes[start + 1] !== MARKERS.end) {
    const marker = bytes.readUInt8(start + 1);
    const end = start + 2 + bytes.readUInt16BE(start + 2);
    const next = nextMarker(bytes, end);
    if (marker >= MARKERS.firstApplication) {
      const kept = marker === MARKERS.comment ? undefined : cleanMetadata(bytes.subarray(start + 4, end));
      if (kept) parts.push(segment(marker, kept));
    } else parts.push(bytes.subarray(start, marker === MARKERS.scan ? next : end));
    start = next;
  }
  return Buffer.concat([...parts, Buffer.from([0xff, MARKERS.end])]);
}
