import exifReader from 'exif-reader';
import type { MediaItem } from '@/domain/media/media';

function clean(text: string | undefined): string {
  return (typeof text === 'string' ? text : '')
    .replace(/[\p{Cc}\p{Cs}]/gu, '')
    .trim()
    .slice(0, 100);
}

function degrees([whole = NaN, minutes = 0, seconds = 0]: number[] = [], side?: string): number | undefined {
  const value = (whole + minutes / 60 + seconds / 3_600) * (side === 'S' || side === 'W' ? -1 : 1);
  return Number.isFinite(value) ? Number(value.toFixed(6)) : undefined;
}

function shutter(seconds: number): string {
  return seconds < 1 ? `1/${Math.round(1 / seconds)} s` : `${seconds} s`;
}

/** What a picture's EXIF data says of how it was taken. Data that cannot be read says nothing. */
export function readCamera(exif: Buffer | undefined): MediaItem['camera'] {
  try {
    const { Image, Photo = {}, GPSInfo } = exif ? exifReader(exif) : ({} as Partial<exifReader.Exif>);
    const [make, model] = [clean(Image?.Make), clean(Image?.Model)];
    const { FocalLength, FNumber, ExposureTime, ISOSpeedRatings, DateTimeOriginal } = Photo;
    const exposure = [
      FocalLength && `${Math.round(FocalLength)} mm`,
      FNumber && `f/${Number(FNumber.toFixed(1))}`,
      ExposureTime && shutter(ExposureTime),
      ISOSpeedRatings && `ISO ${ISOSpeedRatings}`,
    ];
    return {
      camera: (model.startsWith(make) ? model : `${make} ${model}`).trim() || undefined,
      lens: clean(Photo.LensModel) || undefined,
      exposure: exposure.filter(Boolean).join(' · ') || undefined,
      takenOn:
        DateTimeOriginal instanceof Date && DateTimeOriginal.getFullYear() > 1900
          ? DateTimeOriginal.toISOString().slice(0, 10)
          : undefined,
      latitude: degrees(GPSInfo?.GPSLatitude, GPSInfo?.GPSLatitudeRef),
      longitude: degrees(GPSInfo?.GPSLongitude, GPSInfo?.GPSLongitudeRef),
    };
  } catch {
    return {};
  }
}
