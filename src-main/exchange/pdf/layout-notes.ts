import { centreOf } from '../../domain/drawing/rect.ts';
import { trimsOf } from '../../domain/job/job.ts';
import { greatest, groupBy, range } from '../../domain/lists.ts';
import type { StackStay } from '../../domain/plan/stack-timeline.ts';
import { EDGES, type Edge } from '../../domain/records/edges.ts';
import { drawRule } from './blocks.ts';
import { drawStationMark, drawTickBox, stationMarkWidth } from './marks.ts';
import type { Block, Pages } from './pages.ts';
import { BLACK, WHITE } from './pen.ts';
import type { CutSheet } from './cut-sheet.ts';
import { shorten, wrap } from './wrap.ts';

const LINE = 19;
const BANNER_WIDTH = 170;
const MOST_TALLY_BOXES = 24;
const MOST_SENTENCE_LINES = 4;
const LEAD = { size: 12, bold: true };
const BODY = { size: 12 };

/** Heads every page of a layout, since a sheet on its own must still say what to cut, and how often. */
export function banner(pages: Pages, { kind, stock, stockName, layout, origin }: CutSheet, title: string): Block {
  const { pen, left, right } = pages;
  const { wording } = pen;
  const font = { size: 15, bold: true };
  const size = wording.size(kind, stock);
  const name = wording.facts(stockName, stock.material);
  const lines = wrap(pen, name, font, pages.width - pen.widthOf(size, font) - 16, 3);
  const height = 49 + LINE * lines.length;
  return {
    height: height + 4,
    draw(top) {
      const box = { x: right - BANNER_WIDTH, y: top, width: BANNER_WIDTH, height: 30 };
      const [{ x, y }, repeats] = [centreOf(box), layout.repeat > 1];
      pen.text(title, left, y, { size: 22, bold: true, maxWidth: pages.width - BANNER_WIDTH - 10 });
      pen.rect(box, { line: 1.5, fill: repeats ? BLACK : WHITE });
      const style = { size: 22, bold: true, colour: repeats ? WHITE : BLACK, maxWidth: BANNER_WIDTH - 14 };
      pen.text(wording.layout.repeat(layout.repeat), x, y, { ...style, align: 'centre' });
      pen.lines(lines, left, top + 43, LINE, font);
      pen.text(size, right, top + 43, { ...font, align: 'right' });
      const taken = pen.text(wording.thick(wording.thickness(stock)), right, top + height - 9, {
        ...LEAD,
        align: 'right',
      });
      pen.text(shorten(pen, origin, BODY, pages.width - taken - 16), left, top + height - 9, BODY);
      drawRule(pages, top + height, 'heavy');
    },
  };
}

export function note({ pen, left, width }: Pages, text: string, bold = false): Block {
  return { height: LINE + 3, draw: (top) => void pen.text(text, left, top + 13, { ...BODY, bold, maxWidth: width }) };
}

export const sentence = (pages: Pages, text: string): Block[] =>
  wrap(pages.pen, text, LEAD, pages.width, MOST_SENTENCE_LINES).map((line, index) => {
    const block = note(pages, line, true);
    // Its lines stand closer together than two notes do.
    return index === 0 ? block : { height: 15, draw: (top) => block.draw(top + 15 - block.height) };
  });

export function trimNote(pages: Pages, { kind, stock, usable }: CutSheet): Block {
  const [{ pen, left, width }, trims] = [pages, trimsOf(stock)];
  const { layout: words, fine, size } = pen.wording;
  const sides: readonly Edge[] = kind === 'roll' ? ['left', 'right'] : EDGES;
  const trimmed = [...groupBy(sides, (side) => trims[side])].flatMap(([trim, own]) =>
    trim > 0 ? { sides: own, trim: fine(trim) } : [],
  );
  if (trimmed.length === 0) return note(pages, words.noTrim);
  const lines = sides.every((side) => trims[side] === trims.left)
    ? [words.trim(kind, fine(trims.left), size(kind, usable))]
    : wrap(pen, words.trimBySide(trimmed, size(kind, usable)), LEAD, width - 22);
  return {
    height: LINE + 1 + 15 * (lines.length - 1),
    draw(top) {
      drawTickBox(pen, left, top + 10);
      pen.lines(lines, left + 22, top + 10, 15, { ...LEAD, maxWidth: width - 22 });
    },
  };
}

/** The slabs that share a sheet, each with a box to tick, in as many columns as fit. */
export function slabList(pages: Pages, { slabs }: CutSheet): Block[] {
  if (slabs.length === 0) return [];
  const { pen, left, width } = pages;
  const start = 24 + greatest(slabs, ({ turns }) => pen.widthOf(`${turns}.`, BODY));
  const codes = slabs.map(({ code }) => shorten(pen, code, LEAD, width - start));
  const columns = Math.max(1, Math.floor(width / (start + greatest(codes, (code) => pen.widthOf(code, LEAD)) + 12)));
  const rows = range(Math.ceil(slabs.length / columns)).map((row): Block => ({
    height: LINE - 1,
    draw(top) {
      slabs.slice(row * columns, (row + 1) * columns).forEach(({ turns }, column) => {
        const [x, y] = [left + (column * width) / columns, top + LINE / 2];
        drawTickBox(pen, x, y);
        pen.text(`${turns}.`, x + start - 4, y, { ...BODY, align: 'right' });
        pen.text(codes[row * columns + column], x + start, y, LEAD);
      });
    },
  }));
  return [note(pages, pen.wording.layout.alike, true), ...rows, ruleBelow(pages)];
}

const ruleBelow = (pages: Pages): Block => ({ height: 5, draw: (top) => drawRule(pages, top + 3, 'light') });

const REMARK = { size: 10.5 };
const MOST_REMARK_LINES = 2;

/** On each sheet that cuts for an order, since that is where a note on its pieces is needed. */
export function orderNotes(pages: Pages, { orders }: CutSheet): Block[] {
  const { pen, left, width } = pages;
  const { layout: words, facts, day } = pen.wording;
  const bold = { ...REMARK, bold: true };
  const names = orders.map(({ id, label = id }) => shorten(pen, label, bold, width / 3));
  const start = greatest(names, (name) => pen.widthOf(name, bold)) + 10;
  const blocks = orders.map(({ due, notes = '' }, index): Block => {
    const text = facts(due ? words.due(day(due)) : '', notes);
    const lines = wrap(pen, text, REMARK, width - start, MOST_REMARK_LINES, `… ${words.moreNotes}`);
    return {
      height: 12.5 * lines.length + 2,
      draw(top) {
        pen.text(names[index], left, top + 7, bold);
        pen.lines(lines, left + start, top + 7, 12.5, REMARK);
      },
    };
  });
  return blocks.length > 0 ? [...blocks, ruleBelow(pages)] : [];
}

/** Said before the first cut, since a piece of a set that breaks cannot be made again to match. */
export function setNotes(pages: Pages, { sets }: CutSheet): Block[] {
  return sets.flatMap(({ number, pieces }) => {
    const names = pieces.map(({ caption }) => `${caption.number} ${caption.name}`);
    return sentence(pages, pages.pen.wording.layout.matchedSet(number, names));
  });
}

/** A box for each repeat, where there are few enough to count that way. */
export function tally({ pen, left }: Pages, { kind, slabs, layout: { repeat } }: CutSheet): Block[] {
  const hasBoxForEach = slabs.length === repeat;
  if (repeat === 1 || hasBoxForEach || repeat > MOST_TALLY_BOXES) return [];
  const draw = (top: number): void => {
    const x = left + pen.text(pen.wording.layout.tally[kind], left, top + 14, LEAD) + 10;
    for (const index of range(repeat)) drawTickBox(pen, x + 19 * index, top + 14);
  };
  return [{ height: LINE + 4, draw }];
}

/** Stations with their stacks, after a lead such as "Set up first", in as many lines as they take. */
export function stackLines({ pen, left, right }: Pages, lead: string, stays: StackStay[]): Block[] {
  const start = left + pen.widthOf(lead, LEAD) + 10;
  const lines: { stay: StackStay; label: string; x: number }[][] = [];
  let x = Infinity;
  for (const stay of stays.toSorted((a, b) => a.station - b.station)) {
    const mark = stationMarkWidth(pen, stay) + 4;
    const label = shorten(pen, stay.label, BODY, right - start - mark);
    const width = mark + pen.widthOf(label, BODY);
    if (x + width > right) {
      lines.push([]);
      x = start;
    }
    lines[lines.length - 1].push({ stay, label, x });
    x += width + 12;
  }
  return lines.map((entries, index) => ({
    height: LINE,
    draw(top) {
      const y = top + LINE / 2;
      if (index === 0) pen.text(lead, left, y, LEAD);
      for (const { stay, label, x } of entries) {
        drawStationMark(pen, stay, x, y);
        pen.text(label, x + stationMarkWidth(pen, stay) + 4, y, BODY);
      }
    },
  }));
}
