import { cutRow, cutTitles, uncutRow } from './cut-rows.ts';
import { drawing, drawingHeights, mostCutsShown } from './drawing/drawing.ts';
import { banner, note, orderNotes, sentence, setNotes, slabList, stackLines, tally, trimNote } from './layout-notes.ts';
import { gap, heightOf, type Block, type Pages } from './pages.ts';
import type { CutSheet } from './cut-sheet.ts';

/** Beyond this many pieces a drawing shows little, and repeating it on every page would only slow printing. */
const MOST_PIECES_REDRAWN = 600;
/** A longer list of stacks to carry away runs on to the next page instead of squeezing the cuts. */
const MOST_ROOM_FOR_CLOSING = 160;
const MOST_ROW_PADDING = 12;
/** Keeps a page that is filled exactly from spilling over by a rounding error. */
const ROUNDING = 0.01;

function countFitting(rows: Block[], room: number): number {
  let count = 0;
  for (let used = 0; count < rows.length && used + rows[count].height <= room; count++) used += rows[count].height;
  return count;
}

/**
 * Prints the drawing with the cuts under it. A list that is too long goes on under the same drawing on further
 * pages, and each drawing numbers the cuts of its own page, so no sheet has to be turned back.
 */
function printCuts(pages: Pages, cutSheet: CutSheet, closingHeight: number): void {
  const { instructions, pieces } = cutSheet;
  const rows = instructions.map((instruction) => cutRow(pages, cutSheet, instruction));
  if (rows.length === 0) rows.push(uncutRow(pages, pieces[0]));
  const titles = cutTitles(pages, cutSheet);
  const { least, usual, most } = drawingHeights(pages, cutSheet);
  const turnNote = (cut: number): Block => note(pages, pages.pen.wording.layout.cutsGoOn(cut), true);
  const reserved = titles.height + turnNote(0).height;
  if (pages.room < usual + reserved + rows[0].height) pages.turn();

  for (let first = 0; ; pages.turn()) {
    const drawn = first === 0 || pieces.length <= MOST_PIECES_REDRAWN;
    const rest = rows.slice(first, drawn ? first + mostCutsShown(pages, cutSheet) : undefined);
    // The drawing gives up a little of its size where that saves a page.
    const spare = pages.room - titles.height - heightOf(rest) - closingHeight - ROUNDING;
    const last = first + rest.length === rows.length && spare >= (drawn ? least : 0);
    const height = drawn ? (last ? Math.min(most, spare) : usual) : 0;
    // A cut is held back if need be, so that what to carry away is not alone on a page.
    const fitting = Math.min(countFitting(rest, pages.room - height - reserved), rows.length - first - 1);
    const count = last ? rest.length : Math.max(1, fitting);

    const cuts = instructions.slice(first, first + count);
    if (drawn) pages.place([drawing(pages, cutSheet, cuts, height)]);
    const padding = last ? Math.min(MOST_ROW_PADDING, Math.floor((spare - height) / count)) : 0;
    const padded = cuts.map((instruction) => cutRow(pages, cutSheet, instruction, padding));
    pages.place([titles, ...(cuts.length > 0 ? padded : rows)]);
    first += count;
    if (first === rows.length) return;
    pages.place([turnNote(instructions[first].step.number)]);
  }
}

/** The sawyer's pages for a layout, in the order of the work. */
export function printLayout(pages: Pages, cutSheet: CutSheet): void {
  const { layout: words, continued, facts } = pages.pen.wording;
  const { title, opening, closing } = cutSheet;

  pages.startPart(facts(title, cutSheet.stockName, cutSheet.stock.material), () => [
    banner(pages, cutSheet, continued(title)),
  ]);
  pages.flow([
    banner(pages, cutSheet, title),
    ...slabList(pages, cutSheet),
    ...orderNotes(pages, cutSheet),
    ...stackLines(pages, words.setUp, opening),
    ...setNotes(pages, cutSheet),
    ...cutSheet.cautions.flatMap((text) => sentence(pages, text)),
    trimNote(pages, cutSheet),
  ]);
  const carryAway = stackLines(pages, words.carryAway, closing);
  const end = [
    ...tally(pages, cutSheet),
    ...cutSheet.bundles.flatMap((text) => sentence(pages, text)),
    ...(closing.length > 0 ? [gap(4), ...carryAway] : [note(pages, words.carryNothing)]),
  ];
  printCuts(pages, cutSheet, Math.min(heightOf(end), MOST_ROOM_FOR_CLOSING));
  pages.flow(end);
}
