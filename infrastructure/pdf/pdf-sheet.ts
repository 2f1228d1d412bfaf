import { buffer } from 'node:stream/consumers';
import type { Font } from 'fontkit';
import PDFDocument from 'pdfkit';
import { FontSet } from './pdf-fonts';
import { layOut, widthOf, type Line } from './pdf-lines';

const MARGIN = 50;
const LINE_GAP = 2;

const styles = {
  body: { font: 'DejaVuSans', size: 9, colour: '#2b2520' },
  strong: { font: 'DejaVuSans-Bold', size: 9, colour: '#2b2520' },
  quiet: { font: 'DejaVuSans', size: 8, colour: '#675c51' },
  title: { font: 'DejaVuSerif', size: 20, colour: '#2b2520' },
};

export interface Column {
  text: string;
  /** A fraction of the page's width. */
  width: number;
  align?: 'right';
  style?: keyof typeof styles;
}

/** An A4 document that is written from the top down, in rows of columns. */
export interface Sheet {
  /** Starts a new page first, if the row would not fit on this one. */
  row(...columns: Column[]): void;
  gap(points: number): void;
  rule(): void;
  finish(footer: (page: number, pages: number) => string): Promise<Buffer>;
}

/** A column's text, broken into lines. */
interface Block {
  column: Column;
  lines: Line[];
  lineHeight: number;
  /** From the top of a line to its baseline, which fonts of other scripts share. */
  ascent: number;
}

interface Place {
  page: number;
  y: number;
}

/** PDFKit takes an opened font, though its types do not say so. */
function asSource(font: Font): string {
  return font as unknown as string;
}

/** In a language that is written from right to left, the columns and their alignment are mirrored. */
export function newSheet(title: string, language?: { tag: string; direction: 'ltr' | 'rtl' }): Sheet {
  const isMirrored = language?.direction === 'rtl';
  const fonts = new FontSet();
  const pdf = new PDFDocument({
    size: 'A4',
    margin: MARGIN,
    bufferPages: true,
    font: asSource(fonts.dejaVu(styles.body.font)),
    info: { Title: title },
    lang: language?.tag,
  });
  const width = pdf.page.width - 2 * MARGIN;

  function toBlock(column: Column): Block {
    const style = styles[column.style ?? 'body'];
    const { ascent, descent, lineGap, unitsPerEm } = fonts.dejaVu(style.font);
    const scale = style.size / unitsPerEm;
    return {
      column,
      lines: layOut(
        column.text,
        (column.width * width) / style.size,
        fonts.finderFor(style.font, column.text),
      ),
      lineHeight: (ascent - descent + lineGap) * scale + LINE_GAP,
      ascent: ascent * scale,
    };
  }

  function drawLine({ column, ascent }: Block, line: Line, left: number, top: number): void {
    const { size, colour } = styles[column.style ?? 'body'];
    const isFlushRight = (column.align === 'right') !== isMirrored;
    let x = isFlushRight ? left + column.width * width - widthOf(line) * size : left;
    pdf.fontSize(size).fillColor(colour);
    for (const run of line) {
      // Given a list of features, PDFKit shapes a run whole, and not word by word from the left.
      pdf
        .font(asSource(run.font))
        .text(run.text, x, top + ascent, { lineBreak: false, baseline: 'alphabetic', features: [] });
      x += run.width * size;
    }
  }

  /** Text that is longer than a page runs on to the next. Returns the place where it ends. */
  function drawBlock(block: Block, left: number, start: Place): Place {
    let { page, y } = start;
    pdf.switchToPage(page);
    for (const line of block.lines) {
      if (y + block.lineHeight > pdf.page.maxY()) {
        page += 1;
        y = MARGIN;
        if (page === pdf.bufferedPageRange().count) pdf.addPage();
        else pdf.switchToPage(page);
      }
      drawLine(block, line, left, y);
      y += block.lineHeight;
    }
    return { page, y };
  }

  return {
    row(...columns) {
      const blocks = columns.map(toBlock);
      const height = Math.max(0, ...blocks.map(({ lines, lineHeight }) => lines.length * lineHeight));
      if (pdf.y + height > pdf.page.maxY() && pdf.y > MARGIN) pdf.addPage();
      const start = { page: pdf.bufferedPageRange().count - 1, y: pdf.y };
      let end = start;
      let used = 0;
      for (const block of blocks) {
        const left = MARGIN + width * (isMirrored ? 1 - used - block.column.width : used);
        const place = drawBlock(block, left, start);
        if (place.page > end.page || (place.page === end.page && place.y > end.y)) end = place;
        used += block.column.width;
      }
      pdf.switchToPage(end.page);
      pdf.y = end.y;
    },
    gap(points) {
      pdf.y += points;
    },
    rule() {
      pdf
        .moveTo(MARGIN, pdf.y + 5)
        .lineTo(MARGIN + width, pdf.y + 5)
        .lineWidth(0.5)
        .stroke('#c9bda9');
      pdf.y += 12;
    },
    finish(footer) {
      const { count } = pdf.bufferedPageRange();
      for (let page = 0; page < count; page++) {
        pdf.switchToPage(page);
        const block = toBlock({ text: footer(page + 1, count), width: 1, style: 'quiet' });
        for (const [index, line] of block.lines.entries())
          drawLine(block, line, MARGIN, pdf.page.height - MARGIN + 14 + index * block.lineHeight);
      }
      pdf.end();
      return buffer(pdf);
    },
  };
}
