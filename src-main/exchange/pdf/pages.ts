import { sum } from '../../domain/lists.ts';
import type { Paper, Printout } from '../printout.ts';
import { createDocument, finishDocument } from './document.ts';
import { Pen, WHITE } from './pen.ts';
import { shorten } from './wrap.ts';

/** A band across the page that is never split. */
export interface Block {
  height: number;
  draw(top: number): void;
}

/** Blocks under a head, such as a table's rows. `headAgain` stands over them on each further page. */
export interface Section {
  blocks: Block[];
  head: Block[];
  headAgain: Block[];
}

/** What every page says of the document that it belongs to. */
export type Signature = Pick<Printout, 'name' | 'number' | 'date' | 'warning' | 'wording'>;

const MARGIN = 26;
const FOOTER = 14;
const WARNING = { height: 36, colour: '#b00020' };

export const heightOf = (blocks: readonly Block[]): number => sum(blocks, (block) => block.height);
export const gap = (height: number): Block => ({ height, draw: () => undefined });

/** Blocks as one, each under the last. */
export const joined = (blocks: readonly Block[]): Block => ({
  height: heightOf(blocks),
  draw: (top) => blocks.forEach((block, index) => block.draw(top + heightOf(blocks.slice(0, index)))),
});

/** A PDF of what `print` puts on its pages, each of them signed. */
export function renderPages(
  signature: Signature,
  paper: Paper,
  title: string,
  print: (pages: Pages) => void,
): Promise<Uint8Array> {
  const { name, date, wording } = signature;
  const document = createDocument(paper, { title: wording.facts(title, name), date, locale: wording.locale });
  const pages = new Pages(document, signature);
  print(pages);
  pages.addFooters();
  return finishDocument(document);
}

/** Stacks blocks down the page, and goes on to another page when one is full. */
export class Pages {
  readonly pen: Pen;
  readonly left = MARGIN;
  private readonly document: PDFKit.PDFDocument;
  private readonly signature: Signature;
  /** A line above the footer, or empty. */
  private readonly footnote: string;
  private top = MARGIN;
  private continuation: Block[] = [];
  /** The height that this page had free when it was new. */
  private freshRoom = 0;

  constructor(document: PDFKit.PDFDocument, signature: Signature) {
    const { wording } = signature;
    this.signature = signature;
    this.footnote = wording.notation.unit === 'in' ? wording.rounded : '';
    this.document = document;
    this.pen = new Pen(document, wording);
  }

  get width(): number {
    return this.document.page.width - 2 * MARGIN;
  }

  get right(): number {
    return this.left + this.width;
  }

  /** The height that is still free on this page. */
  get room(): number {
    return this.document.page.height - MARGIN - FOOTER * (this.footnote ? 2 : 1) - this.top;
  }

  /** Starts a bookmarked part on a fresh page. `continuation` heads each of its further pages. */
  startPart(bookmark: string, continuation: () => Block[]): void {
    this.addPage();
    this.document.outline.addItem(bookmark);
    this.continuation = continuation();
  }

  /** For what follows a part on its last page, and is not of it. */
  headFurtherPages(continuation: Block[]): void {
    this.continuation = continuation;
  }

  turn(): void {
    this.addPage();
    this.place(this.continuation);
  }

  /** Draws blocks on this page: the caller has seen that they fit. */
  place(blocks: readonly Block[]): void {
    for (const block of blocks) {
      block.draw(this.top);
      this.top += block.height;
    }
  }

  /** Draws blocks over as many pages as they take. `head` is never left alone, and is repeated on each page. */
  flow(blocks: readonly Block[], head: readonly Block[] = [], headAgain = head): void {
    blocks.forEach((block, index) => {
      const full = block.height + (index === 0 ? heightOf(head) : 0) > this.room;
      if (full) this.turn();
      if (index === 0) this.place(head);
      else if (full) this.place(headAgain);
      this.place([block]);
    });
  }

  /** How often `flow` would turn the page for these, from here. */
  turnsFor(sections: readonly Section[]): number {
    let [turns, room] = [0, this.room];
    for (const { blocks, head, headAgain } of sections) {
      blocks.forEach(({ height }, index) => {
        if (height + (index === 0 ? heightOf(head) : 0) > room) {
          turns++;
          room = this.freshRoom - heightOf(this.continuation) - (index === 0 ? 0 : heightOf(headAgain));
        }
        room -= height + (index === 0 ? heightOf(head) : 0);
      });
    }
    return turns;
  }

  /** Signs every page, so that a loose sheet finds its plan again. */
  addFooters(): void {
    const { name, number, date, warning, wording } = this.signature;
    const details = wording.facts(number, wording.date(date), wording.sizesIn(wording.notation.unit));
    const { count } = this.document.bufferedPageRange();
    const font = { size: 9 };
    const y = this.document.page.height - MARGIN - 3;
    const room = this.width - 110 - this.pen.widthOf(details, font);
    const signed = wording.facts(shorten(this.pen, name, font, room), details);
    for (let page = 0; page < count; page++) {
      this.document.switchToPage(page);
      if (warning) this.pen.watermark(warning, WARNING.colour);
      this.pen.text(this.footnote, this.left, y - 12, font);
      this.pen.text(signed, this.left, y, font);
      this.pen.text(wording.page(page + 1, count), this.right, y, { size: 10, bold: true, align: 'right' });
    }
  }

  private addPage(): void {
    this.document.addPage();
    this.top = MARGIN;
    if (this.signature.warning) this.warn(this.signature.warning);
    this.freshRoom = this.room;
  }

  private warn(warning: string): void {
    const { height, colour } = WARNING;
    this.pen.rect({ x: this.left, y: this.top, width: this.width, height }, { fill: colour });
    const style = { size: 26, bold: true, colour: WHITE, align: 'centre' } as const;
    this.pen.text(warning, this.left + this.width / 2, this.top + height / 2, style);
    this.top += height + 8;
  }
}
