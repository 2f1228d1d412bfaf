import sharp from 'sharp';

/** A photo as a phone stores it: 60 × 40 on its side, marked to be turned, with a location. Red is its top. */
export async function sidewaysPhoto() {
  const red = { create: { width: 30, height: 40, channels: 3, background: '#ff0000' } } as const;
  return sharp({ create: { width: 60, height: 40, channels: 3, background: '#0000ff' } })
    .composite([{ input: red, left: 0, top: 0 }])
    .withMetadata({ orientation: 6 })
    .withExifMerge({
      IFD3: {
        GPSLatitudeRef: 'N',
        GPSLatitude: '53/1 48/1 0/1',
        GPSLongitudeRef: 'W',
        GPSLongitude: '1/1 33/1 0/1',
      },
    })
    .jpeg()
    .toBuffer();
}

/** The opening box of an iPhone's HEIC file. */
export const HEIC_START = Buffer.from('\0\0\0\x18ftypheic\0\0\0\0mif1heic', 'latin1');
