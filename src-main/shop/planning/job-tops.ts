import type { Choice, JobTop, Match, Piece } from '../../domain/job/job.ts';
import { partsHeld, type TopCopy } from '../../domain/records/progress.ts';
import type { PartSource, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { divideTop, type DividedTop } from '../../domain/tops/parts.ts';
import { countSeams, type SizedTop, type Way } from '../../domain/tops/top.ts';
import { partId, partLabel, topNames, wayLabel } from './job-names.ts';

/** A line that is a top, with what all its pieces have in common. */
export interface TopLine {
  top: SizedTop;
  /** Its label is as typed. */
  common: Pick<Piece, 'id' | 'label' | 'material' | 'rotate' | 'lot' | 'stack'>;
  quantity: number;
  /** For the copies that are not begun. */
  ways: Way[];
}

export interface ListedTop {
  entry: JobTop;
  choice: Choice;
  pieces: { entry: Piece; part: PartSource; unmatched?: boolean }[];
  matches: Match[];
  veinBreaks: Match[];
}

export function topRulesOf(settings: Settings): Sources['rules'] {
  const { edgeAllowance, mitreAllowance, profiles, shortestPart, seamClearance, seamCost } = settings;
  return { edgeAllowance, mitreAllowance, profiles, shortestPart, seamClearance, seamCost };
}

type Divided = DividedTop & { way: Way };

function listCopy(
  { top, common, quantity }: TopLine,
  { copy, begun }: TopCopy,
  ways: Divided[],
  settings: Settings,
  pieceId: (wanted: string) => string,
): ListedTop {
  const language = settings.language ?? 'en';
  const entry = topNames(common.id, common.label, quantity > 1 || copy > 0 ? copy : null);
  const held = new Set(begun && partsHeld(begun));
  const options = ways.map(({ way, parts, matches, veinBreaks }, option) => {
    const ids = new Map(parts.map(({ key }, index) => [key, pieceId(partId(entry.id, option, index))]));
    const isWhole = ({ pieces }: Match): boolean => !pieces.some((key) => held.has(key));
    const named = (own: Match[]): Match[] =>
      own.filter(isWhole).map((match) => ({ ...match, pieces: match.pieces.map((key) => ids.get(key) ?? key) }));
    const pieces = parts
      .filter(({ key }) => !held.has(key))
      .map(({ key, name, shape, place }) => {
        const joins = (match: Match): boolean => match.pieces.includes(key);
        const unmatched = !matches.filter(joins).every(isWhole);
        const piece = {
          ...{ ...common, ...shape, id: ids.get(key) ?? key, quantity: 1 },
          label: partLabel(entry.label, top, { name, unmatched }, language),
          rotate: common.rotate && ![...matches, ...veinBreaks].some(joins),
          installed: { top: entry.id, ...place },
        };
        return { entry: piece, part: { copy, way, key, name, of: parts.length }, ...(unmatched && { unmatched }) };
      });
    const seams = countSeams(top, way);
    // The seams of a copy that is begun were paid for by the plan that began it.
    const cost = begun ? 0 : (seams * settings.seamCost) / 100;
    return {
      option: { label: wayLabel(top, way, settings), pieces: pieces.map((own) => own.entry.id), cost, seams },
      ...{ pieces, matches: named(matches), veinBreaks: named(veinBreaks) },
    };
  });
  return {
    entry,
    choice: { id: entry.id, options: options.map(({ option }) => option) },
    pieces: options.flatMap(({ pieces }) => pieces),
    matches: options.flatMap(({ matches }) => matches),
    veinBreaks: options.flatMap(({ veinBreaks }) => veinBreaks),
  };
}

/** Each copy is a choice among the line's ways; or if it is begun, the missing parts of its own way. */
export function listTops(
  line: TopLine,
  copies: TopCopy[],
  settings: Settings,
  pieceId: (wanted: string) => string,
): ListedTop[] {
  const divided = (way: Way): Divided => ({ way, ...divideTop(line.top, way, settings) });
  const open = line.ways.map(divided);
  return copies.map((own) => listCopy(line, own, own.begun ? [divided(own.begun.way)] : open, settings, pieceId));
}
