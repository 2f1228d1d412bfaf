import { cleanExif } from './exif';

/** The types of item that describe the picture: EXIF, XMP and makers' own data. */
const METADATA_ITEMS = ['Exif', 'mime', 'uri '];
const EMPTY_XMP = Buffer.from('<x:xmpmeta xmlns:x="adobe:ns:meta/"/>');

/** Each `data` is a view of the file, so writing to it changes the file. */
interface Box {
  type: string;
  whole: Buffer;
  data: Buffer;
}

function boxesIn(bytes: Buffer): Box[] {
  const boxes: Box[] = [];
  for (let start = 0; start < bytes.length;) {
    const stated = bytes.readUInt32BE(start);
    const headLength = stated === 1 ? 16 : 8;
    const length = stated === 1 ? Number(bytes.readBigUInt64BE(start + 8)) : stated || bytes.length - start;
    if (length < headLength || start + length > bytes.length) throw new RangeError('The AVIF is damaged.');
    const whole = bytes.subarray(start, start + length);
    boxes.push({ type: whole.toString('latin1', 4, 8), whole, data: whole.subarray(headLength) });
    start += length;
  }
  return boxes;
}

/** The type of each item in an `iinf` box, by its id. */
function itemTypes(info: Buffer): Map<number, string> {
  return new Map(
    boxesIn(info.subarray(info[0] === 0 ? 6 : 8)).map(({ data }) => {
      const idLength = data[0] === 3 ? 4 : 2;
      return [data.readUIntBE(4, idLength), data.toString('latin1', 6 + idLength, 10 + idLength)];
    }),
  );
}

/** The pieces of each item in an `iloc` box, by its id. They are in the file, or in the `idat` box. */
function itemPieces(locations: Buffer, file: Buffer, inline?: Buffer): Map<number, Buffer[]> {
  let offset = 6;
  const readNext = (length: number): number => {
    offset += length;
    if (length === 8) return Number(locations.readBigUInt64BE(offset - length));
    return length && locations.readUIntBE(offset - length, length);
  };
  const version = locations.readUInt8(0);
  // These two bytes hold four field sizes, of four bits each.
  const first = locations.readUInt8(4);
  const second = locations.readUInt8(5);
  const sizes = { offset: first >> 4, length: first & 15, base: second >> 4, index: version && second & 15 };
  const idLength = version < 2 ? 2 : 4;

  const pieces = new Map<number, Buffer[]>();
  for (let remaining = readNext(idLength); remaining > 0; remaining--) {
    const id = readNext(idLength);
    const source = [file, inline][version && readNext(2) & 15];
    readNext(2); // The data reference, which is always this file.
    const base = readNext(sizes.base);
    if (!source || sizes.length === 0) throw new RangeError('The AVIF does not say where its items are.');
    const extents = Array.from({ length: readNext(2) }, () => {
      readNext(sizes.index);
      const start = base + readNext(sizes.offset);
      const length = readNext(sizes.length);
      return source.subarray(start, length ? start + length : undefined);
    });
    pieces.set(id, extents);
  }
  return pieces;
}

/** EXIF data starts with the number of bytes to skip before it. */
function replacementFor(type: string, data: Buffer): Buffer | undefined {
  if (type !== 'Exif')
    return type === 'mime' ? Buffer.concat([EMPTY_XMP, Buffer.alloc(data.length, ' ')]) : undefined;
  const exif = cleanExif(data.subarray(4 + data.readUInt32BE(0)));
  return exif && Buffer.concat([Buffer.alloc(4), exif]);
}

function cleanItems(meta: Buffer, file: Buffer): void {
  const boxes = boxesIn(meta.subarray(4));
  const [info, locations, inline] = ['iinf', 'iloc', 'idat'].map(
    (wanted) => boxes.find(({ type }) => type === wanted)?.data,
  );
  if (!info || !locations) return;
  const piecesById = itemPieces(locations, file, inline);
  const items = [...itemTypes(info)]
    .filter(([, type]) => METADATA_ITEMS.includes(type))
    .map(([id, type]) => ({ type, pieces: piecesById.get(id) ?? [] }));
  const total = items.flatMap(({ pieces }) => pieces).reduce((sum, { length }) => sum + length, 0);
  if (total > file.length) throw new RangeError('The items of the AVIF overlap.');

  for (const { type, pieces } of items) {
    let rest = replacementFor(type, Buffer.concat(pieces)) ?? Buffer.alloc(0);
    for (const piece of pieces) {
      piece.fill(0);
      const copied = rest.copy(piece);
      rest = rest.subarray(copied);
    }
  }
}

function eraseBox({ whole, data }: Box): void {
  whole.write('free', 4);
  data.fill(0);
}

/** Overwrites the metadata where it is, because the file's offsets would be wrong if anything moved. */
export function cleanAvif(bytes: Buffer): Buffer {
  const file = Buffer.from(bytes);
  const cleanAnimation = (box: Box): void => {
    if (box.type === 'moov' || box.type === 'trak') boxesIn(box.data).forEach(cleanAnimation);
    else if (box.type === 'meta') cleanItems(box.data, file);
    else if (box.type === 'udta' || box.type === 'uuid') eraseBox(box);
  };
  for (const box of boxesIn(file)) {
    if (box.type === 'meta') cleanItems(box.data, file);
    else if (box.type === 'moov') cleanAnimation(box);
    else if (box.type !== 'ftyp' && box.type !== 'mdat') eraseBox(box);
  }
  return file;
}
