// The countertop fields of a job, to and from their file form. Each is left out where it says nothing.
import type { Point } from '../measures/geometry.ts';
import { fromMm, toMm } from '../measures/length.ts';
import { readSize, writeSize, type Choice, type Kind, type Match, type Piece, type Stock } from './job.ts';
import type { JobFile } from './job-schema.ts';

type PieceFile = JobFile['pieces'][number];
type StockFile = JobFile['stock'][number];
type MatchFile = NonNullable<JobFile['matches']>[number];
type ChoiceFile = NonNullable<JobFile['choices']>[number];
type PieceField = 'cutouts' | 'lengths' | 'sides' | 'installed';
type StockField = 'trims' | 'outline' | 'minRemnant';

/** Converts every number among the fields of a record. */
export const converted = <Fields extends object>(fields: Fields, convert: (length: number) => number): Fields =>
  Object.fromEntries(
    Object.entries(fields).map(([name, value]) => [name, typeof value === 'number' ? convert(value) : value]),
  ) as Fields;

const readPoint = ([x, y]: [number, number]): Point => ({ x: fromMm(x), y: fromMm(y) });
const writePoint = ({ x, y }: Point): [number, number] => [toMm(x), toMm(y)];

export const readShape = ({ cutouts, lengths, sides, installed }: PieceFile): Pick<Piece, PieceField> => ({
  ...(cutouts?.length && {
    cutouts: cutouts.map(({ label = '', radius = 0, reuse = false, ...box }) =>
      converted({ ...box, label, radius, reuse }, fromMm),
    ),
  }),
  ...(lengths && { lengths: converted(lengths, fromMm) }),
  ...(sides && { sides: sides.map((side) => ({ ...side, from: readPoint(side.from), to: readPoint(side.to) })) }),
  ...(installed && { installed: { rotated: false, halfTurn: false, ...converted(installed, fromMm) } }),
});

export const writeShape = ({ cutouts, lengths, sides, installed }: Piece): Pick<PieceFile, PieceField> => ({
  ...(cutouts?.length && {
    cutouts: cutouts.map(({ label, radius, reuse, ...box }) =>
      converted({ ...(label && { label }), ...box, ...(radius > 0 && { radius }), ...(reuse && { reuse }) }, toMm),
    ),
  }),
  ...(lengths && { lengths: converted(lengths, toMm) }),
  ...(sides && { sides: sides.map((side) => ({ ...side, from: writePoint(side.from), to: writePoint(side.to) })) }),
  ...(installed && { installed: converted(installed, toMm) }),
});

export const readEdges = ({ trims, outline, minRemnant }: StockFile): Pick<Stock, StockField> => ({
  ...(trims && { trims: converted(trims, fromMm) }),
  ...(outline && { outline: outline.map(readPoint) }),
  ...(minRemnant && { minRemnant: readSize(minRemnant) }),
});

export const writeEdges = (kind: Kind, { trims, outline, minRemnant }: Stock): Pick<StockFile, StockField> => ({
  ...(trims && { trims: converted(trims, toMm) }),
  ...(outline && { outline: outline.map(writePoint) }),
  ...(minRemnant && { minRemnant: writeSize(kind, minRemnant) }),
});

export const readMatch = ({ offsets, ...match }: MatchFile): Match =>
  offsets ? { ...match, offsets: offsets.map(fromMm) } : match;

export const writeMatch = ({ offsets, ...match }: Match): MatchFile =>
  offsets ? { ...match, offsets: offsets.map(toMm) } : match;

export const readChoice = ({ id, options }: ChoiceFile): Choice => ({
  id,
  options: options.map(({ label = '', pieces, cost = 0, seams = 0 }) => ({ label, pieces, cost, seams })),
});
