import { optionOf } from '../../domain/job/choices.ts';
import { netArea, notchOf, notchPlate } from '../../domain/job/cutouts.ts';
import { lotOf, usableBox, type Job, type Lengths, type Lot, type Piece, type Stock } from '../../domain/job/job.ts';
import { arrangeMatches, type SetMember } from '../../domain/job/matched-sets.ts';
import { distinct, groupBy, sum } from '../../domain/lists.ts';
import { area, endOf, type Box, type Size } from '../../domain/measures/geometry.ts';
import { fromMm } from '../../domain/measures/length.ts';
import { LENGTH_OF } from '../../domain/measures/units.ts';
import { defectsOn, flawsOf } from './flaws.ts';
import { extentOf, gcd, numberer, type Bin, type Item, type ItemOption, type Problem, type Run } from './problem.ts';
import { stageNeeds } from './stage-needs.ts';

/** The job's pieces as the groups that move together: each matched set, and every other piece alone. */
export function groupPieces(job: Job): SetMember[][] {
  const sets = arrangeMatches(job).map((set) => set.members);
  const matched = new Set(sets.flat().map(({ piece }) => piece));
  const alone = (piece: Piece): SetMember[] => [
    { piece, x: 0, y: 0, length: piece.lengths?.least ?? piece.length, width: piece.width },
  ];
  return [...sets, ...job.pieces.filter((piece) => !matched.has(piece)).map(alone)];
}

/** The plates of a group's notches, the largest first, with a kerf added as to an item, in the job's lengths. */
function platesIn(members: SetMember[], kerf: number): Box[] {
  const plates = members.flatMap((member) => {
    const notch = notchOf(member.piece);
    const plate = notch && notchPlate({ ...notch, x: member.x + notch.x, y: member.y + notch.y }, member, kerf);
    return plate && plate.length > 0 && plate.width > 0
      ? { ...plate, length: plate.length + kerf, width: plate.width + kerf }
      : [];
  });
  return plates.sort((a, b) => area(b) - area(a));
}

/** The greatest length of which all that matters is a multiple. */
function unitOf(job: Job, groups: SetMember[][], stock: Stock[]): number {
  const { kerf, exact } = job.saw;
  const roll = job.kind === 'roll';
  const sides = ({ length, width }: Size): number[] => (roll ? [length + kerf] : [length + kerf, width + kerf]);
  const runs = groups.flatMap(([{ piece }]) => (piece.lengths ? [piece.length, piece.lengths.most, kerf] : []));
  // A bin's sides can be rounded down to the unit, unless an exact saw or a length must reach them.
  return [
    ...groups.flatMap((members) =>
      roll ? sides(extentOf(members)) : members.flatMap((own) => [own.x, own.y, ...sides(own)]),
    ),
    ...groups.flatMap((members) => platesIn(members, kerf).flatMap(({ x, y, length, width }) => [x, y, length, width])),
    ...runs,
    ...stock.flatMap((entry) =>
      defectsOn(job, entry).flatMap((own) => (roll ? [endOf(own, 'x')] : [endOf(own, 'x'), endOf(own, 'y')])),
    ),
    ...(exact || runs.length > 0 ? stock.flatMap((entry) => sides(usableBox(job, entry))) : []),
    // What an outline leaves out is rounded up to the unit.
    ...(stock.some(({ outline }) => outline) ? [fromMm(1)] : []),
  ].reduce(gcd, 0);
}

function runOf({ least, most }: Lengths, total: number, kerf: number, unit: number): Run {
  const mark = [LENGTH_OF.in / 16, LENGTH_OF.mm].find((own) => least % own === 0 && most % own === 0) ?? unit;
  return {
    least: (least + kerf) / unit,
    most: (most + kerf) / unit,
    total: total / unit,
    kerf: kerf / unit,
    step: mark / gcd(mark, unit),
  };
}

/** Numbers the choices that the items belong to, and lists the items of each option. */
function choicesAmong(job: Job, items: Item[]): ItemOption[][] {
  const members = items.flatMap((item) => {
    const membership = optionOf(job, item.members[0].piece.id);
    return membership ? { item, ...membership } : [];
  });
  return [...groupBy(members, ({ choice }) => choice).values()].map((own, choice) => {
    for (const { item } of own) item.choice = choice;
    return [...groupBy(own, ({ option }) => option)].map(([{ cost }, parts]) => ({
      cost,
      items: parts.map(({ item }) => item.index),
    }));
  });
}

/** Restates some of a job's pieces, and the stock of their materials, in the engine's terms. */
export function buildProblem(job: Job, groups: SetMember[][]): Problem {
  const { kerf } = job.saw;
  const roll = job.kind === 'roll';
  const materials = distinct(groups.map(([{ piece }]) => piece.material));
  const stock = job.stock.filter((entry) => {
    const usable = usableBox(job, entry);
    return entry.quantity > 0 && usable.length > 0 && usable.width > 0 && materials.includes(entry.material);
  });
  const unit = unitOf(job, groups, stock);
  const down = (length: number): number => Math.floor(length / unit);
  const scaled = (size: Size): Size => ({
    length: down(size.length + kerf),
    width: roll ? 1 : down(size.width + kerf),
  });

  const [stackNumber, lotNumber] = [numberer<string>(), numberer<Lot>()];
  // A matched set whose pieces ask for different lots gets one that no stock is of.
  const lotFor = (lots: Lot[]): number | null => (lots.length > 1 ? -1 : lots.length > 0 ? lotNumber(lots[0]) : null);
  const matched = new Set(job.matches.flatMap((match) => match.pieces));
  const items = groups.map((members, index): Item => {
    const [{ piece }] = members;
    const { lengths } = piece;
    const plates = platesIn(members, kerf).map((own) => ({
      x: down(own.x),
      y: down(own.y),
      length: down(own.length),
      width: down(own.width),
    }));
    const [isHoled, isFree] = [members.some((own) => own.piece.cutouts), !matched.has(piece.id)];
    return {
      index,
      ...scaled(extentOf(members)),
      members,
      demand: lengths ? Math.ceil(piece.length / lengths.least) : piece.quantity,
      size: sum(members, (own) => netArea({ ...own, cutouts: own.piece.cutouts })),
      turns: piece.rotate && (piece.length !== piece.width || isHoled || !!lengths) && isFree,
      material: materials.indexOf(piece.material),
      lot: lotFor(distinct(members.flatMap((member) => member.piece.lot ?? []))),
      stacks: distinct(members.map((member) => stackNumber(member.piece.stack))),
      stages: stageNeeds(job.saw, members, extentOf(members)),
      solids:
        roll || members.length === 1
          ? undefined
          : members.map((own) => ({ x: down(own.x), y: down(own.y), ...scaled(own) })),
      isHoled,
      flips: isHoled && isFree,
      notch: plates.at(0),
      plates: plates.length > 0 ? plates : undefined,
      run: lengths && runOf(lengths, piece.length, kerf, unit),
      choice: undefined,
    };
  });
  const bins = stock.map((entry, index): Bin => ({
    index,
    ...scaled(usableBox(job, entry)),
    stock: entry,
    cost: entry.cost,
    supply: entry.quantity,
    material: materials.indexOf(entry.material),
    lot: lotNumber(lotOf(entry)),
    flaws: flawsOf(job, entry, unit),
  }));
  const stackCount = distinct(items.flatMap((item) => item.stacks)).length;
  const choices = choicesAmong(job, items);
  const isPlain = choices.length === 0 && !items.some(({ run, notch }) => run || notch);
  return {
    job,
    unit,
    items,
    bins,
    choices,
    isPlain,
    stackCount,
    stations: stackCount > job.stations ? job.stations : Infinity,
  };
}
