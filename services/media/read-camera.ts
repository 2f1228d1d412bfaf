import exifReader from 'exif-reader';
import type { MediaItem } from '@/domain/media/media';

function cleanText(text: string | undefined): string {
  return (typeof text === 'string' ? text : '')
    .replace(/[\p{Cc}\p{Cs}]/gu, '')
    .trim()
    .slice(0, 100);
}

function toDecimalDegrees(
  [whole = NaN, minutes = 0, seconds = 0]: number[] = [],
  hemisphere?: string,
): number | undefined {
  const value =
    (whole + minutes / 60 + seconds / 3_600) * (hemisphere === 'S' || hemisphere === 'W' ? -1 : 1);
  return Number.isFinite(value) ? Number(value.toFixed(6)) : undefined;
}

function formatShutterSpeed(seconds: number): string {
  return seconds < 1 ? `1/${Math.round(1 / seconds)} s` : `${seconds} s`;
}

/** Reads the camera, exposure, date and place from a picture's EXIF data. Unreadable data gives an empty object. */
export function readCamera(exif: Buffer | undefined): MediaItem['camera'] {
  try {
    const { Image, Photo = {}, GPSInfo } = exif ? exifReader(exif) : ({} as Partial<exifReader.Exif>);
    const make = cleanText(Image?.Make);
    const model = cleanText(Image?.Model);
    const { FocalLength, FNumber, ExposureTime, ISOSpeedRatings, DateTimeOriginal } = Photo;
    const exposure = [
      FocalLength && `${Math.round(FocalLength)} mm`,
      FNumber && `f/${Number(FNumber.toFixed(1))}`,
      ExposureTime && formatShutterSpeed(ExposureTime),
      ISOSpeedRatings && `ISO ${ISOSpeedRatings}`,
    ];
    return {
      camera: (model.startsWith(make) ? model : `${make} ${model}`).trim() || undefined,
      lens: cleanText(Photo.LensModel) || undefined,
      exposure: exposure.filter(Boolean).join(' · ') || undefined,
      takenOn:
        DateTimeOriginal instanceof Date && DateTimeOriginal.getFullYear() > 1900
          ? DateTimeOriginal.toISOString().slice(0, 10)
          : undefined,
      latitude: toDecimalDegrees(GPSInfo?.GPSLatitude, GPSInfo?.GPSLatitudeRef),
      longitude: toDecimalDegrees(GPSInfo?.GPSLongitude, GPSInfo?.GPSLongitudeRef),
    };
  } catch {
    return {};
  }
}
