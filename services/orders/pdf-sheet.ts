import path from 'node:path';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import { packageFolder } from '../package-folder';

const MARGIN = 50;

/** DejaVu has accented Latin, Greek and Cyrillic, which PDF's own fonts lack. */
const styles = {
  body: { font: 'DejaVuSans', size: 9, colour: '#2b2520' },
  strong: { font: 'DejaVuSans-Bold', size: 9, colour: '#2b2520' },
  quiet: { font: 'DejaVuSans', size: 8, colour: '#675c51' },
  title: { font: 'DejaVuSerif', size: 20, colour: '#2b2520' },
};

export interface Column {
  text: string;
  /** A share of the page's width. */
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
  finish(footer: string): Promise<Buffer>;
}

export function newSheet(title: string): Sheet {
  const fontFile = (name: string): string =>
    path.join(packageFolder('dejavu-fonts-ttf'), 'ttf', `${name}.ttf`);
  const pdf = new PDFDocument({
    size: 'A4',
    margin: MARGIN,
    bufferPages: true,
    font: fontFile(styles.body.font),
    info: { Title: title },
  });
  const width = pdf.page.width - 2 * MARGIN;

  function dress({ style = 'body', ...column }: Column): PDFKit.Mixins.TextOptions {
    const { font, size, colour } = styles[style];
    pdf.font(fontFile(font)).fontSize(size).fillColor(colour);
    return { width: column.width * width, align: column.align, lineGap: 2 };
  }

  return {
    row(...columns) {
      const height = Math.max(...columns.map((column) => pdf.heightOfString(column.text, dress(column))));
      if (pdf.y + height > pdf.page.maxY()) pdf.addPage();
      const [top, page] = [pdf.y, pdf.page];
      let left = MARGIN;
      for (const column of columns) {
        pdf.text(column.text, left, top, dress(column));
        left += column.width * width;
      }
      // Text longer than a page has run on to the next, and ended where the next row should start.
      if (pdf.page === page) pdf.y = top + height;
    },
    gap: (points) => void (pdf.y += points),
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
        pdf.page.margins.bottom = 0;
        const column: Column = { text: `${footer} · page ${page + 1} of ${count}`, width: 1, style: 'quiet' };
        pdf.text(column.text, MARGIN, pdf.page.height - MARGIN + 14, dress(column));
      }
      pdf.end();
      return buffer(pdf);
    },
  };
}
