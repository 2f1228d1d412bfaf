import { readFileSync } from 'node:fs';
import path from 'node:path';
import { create, type Font } from 'fontkit';
import { packageFolder } from '../package-folder';

/** The Noto Sans families for other scripts. The first four overlap, but each has rare characters of names that the others lack. */
const FAMILIES = ['sc', 'tc', 'jp', 'kr', 'thai', 'devanagari'];

/** One of the small files that a family is cut into. */
interface Slice {
  file: string;
  ranges: [first: number, last: number][];
}

const slicesByFamily = new Map<string, Slice[]>();

function readSlices(family: string): Slice[] {
  const folder = packageFolder(`@fontsource-variable/noto-sans-${family}`);
  const index = JSON.parse(readFileSync(path.join(folder, 'unicode.json'), 'utf8')) as Record<string, string>;
  return Object.entries(index).map(([name, ranges]) => ({
    file: path.join(folder, 'files', `noto-sans-${family}-${name.replace(/[[\]]/g, '')}-wght-normal.woff2`),
    ranges: [...ranges.matchAll(/U\+(\w+)(?:-(\w+))?/gi)].map(([, first = '', last = first]) => [
      parseInt(first, 16),
      parseInt(last, 16),
    ]),
  }));
}

function slicesWith(family: string, codePoint: number): Slice[] {
  const slices = slicesByFamily.get(family) ?? readSlices(family);
  slicesByFamily.set(family, slices);
  return slices.filter(({ ranges }) =>
    ranges.some(([first, last]) => first <= codePoint && codePoint <= last),
  );
}

/** Japanese and Korean draw some Chinese characters in their own way, so their own scripts show which family to try first. */
function familiesFor(context: string): string[] {
  if (/[\p{Script=Hiragana}\p{Script=Katakana}]/u.test(context)) return ['jp', ...FAMILIES];
  return /\p{Script=Hangul}/u.test(context) ? ['kr', ...FAMILIES] : FAMILIES;
}

const ARABIC = /\p{Script_Extensions=Arabic}/u;

export function hasLetter(font: Font, letter: string): boolean {
  return font.hasGlyphForCodePoint(letter.codePointAt(0) ?? 0);
}

/** Returns the font for one letter, which may have combining marks. */
export type FontFinder = (letter: string) => Font;

/** The fonts of one document. A file is read only when a letter needs it. */
export class FontSet {
  private readonly opened = new Map<string, Font>();
  private readonly dejaVuFolder = path.join(packageFolder('dejavu-fonts-ttf'), 'ttf');

  private open(file: string): Font {
    let font = this.opened.get(file);
    if (!font) {
      font = create(readFileSync(file)) as Font;
      // Noto's default weight is thin. It is never bold, because PDFKit takes two weights of one file for the same font.
      if (font.variationAxes.wght) font = font.getVariation({ wght: 400 });
      this.opened.set(file, font);
    }
    return font;
  }

  /** DejaVu has Latin, Greek, Cyrillic, Hebrew and Arabic. */
  dejaVu(name: string): Font {
    return this.open(path.join(this.dejaVuFolder, `${name}.ttf`));
  }

  private findDejaVu(letter: string, name: string): Font | undefined {
    const font = this.dejaVu(name);
    if (hasLetter(font, letter)) return font;
    return name === 'DejaVuSans' ? undefined : this.findDejaVu(letter, 'DejaVuSans');
  }

  private findNoto(letter: string, families: string[]): Font | undefined {
    for (const family of families)
      for (const { file } of slicesWith(family, letter.codePointAt(0) ?? 0))
        if (hasLetter(this.open(file), letter)) return this.open(file);
    return undefined;
  }

  /** Chooses fonts for the letters of one text: the named DejaVu font where it has the letter, and otherwise a fallback. */
  finderFor(name: string, text: string): FontFinder {
    const families = familiesFor(text);
    // Letters join only within one font, so if DejaVu lacks one Urdu letter, all the Arabic script is set in Noto.
    const needsNotoArabic = [...text].some((letter) => ARABIC.test(letter) && !this.findDejaVu(letter, name));
    return (letter) =>
      (needsNotoArabic && ARABIC.test(letter) ? this.findNoto(letter, ['arabic']) : undefined) ??
      this.findDejaVu(letter, name) ??
      this.findNoto(letter, families) ??
      this.dejaVu(name);
  }
}
