import { createRequire } from 'node:module';
import { buffer } from 'node:stream/consumers';
import PDFDocument from 'pdfkit';
import type { Paper } from '../printout.ts';

const FACES = { regular: 'DejaVuSansCondensed.ttf', bold: 'DejaVuSansCondensed-Bold.ttf' };

// Resolved through the package, since this file's own place differs between the source and the bundle.
const fontPath = (file: string): string => createRequire(import.meta.url).resolve(`dejavu-fonts-ttf/ttf/${file}`);

/** pdfkit keeps a buffer for each drawing operator of an open page, which takes a hundred times the room of its text. */
function compactEachPage(document: PDFKit.PDFDocument): void {
  let last: { buffer: Uint8Array[] } | undefined;
  document.on('pageAdded', () => {
    if (last) last.buffer = [Buffer.concat(last.buffer)];
    last = document.page.content as unknown as typeof last;
  });
}

/** A document with no page yet, whose pages stay open until it is finished, so that they can be numbered. */
export function createDocument(
  paper: Paper | [width: number, height: number],
  { title, date, locale }: { title: string; date: Date; locale: string },
): PDFKit.PDFDocument {
  const document = new PDFDocument({
    size: typeof paper === 'string' ? paper.toUpperCase() : paper,
    margin: 0,
    autoFirstPage: false,
    bufferPages: true,
    displayTitle: true,
    lang: locale,
    info: { Title: title, Creator: 'Slabline', CreationDate: date },
  });
  for (const [name, file] of Object.entries(FACES)) document.registerFont(name, fontPath(file));
  compactEachPage(document);
  return document;
}

/** Whether the font in use has a letter. pdfkit has no public way to ask, and draws an empty box where it has not. */
export function hasGlyph(document: PDFKit.PDFDocument, codePoint: number): boolean {
  const { _font } = document as unknown as { _font: { font: { hasGlyphForCodePoint(codePoint: number): boolean } } };
  return _font.font.hasGlyphForCodePoint(codePoint);
}

export async function finishDocument(document: PDFKit.PDFDocument): Promise<Uint8Array> {
  const bytes = buffer(document);
  document.end();
  return new Uint8Array(await bytes);
}
