import type { JobFile } from '../../domain/job/job-file.ts';
import { groupBy } from '../../domain/lists.ts';
import type { PieceSource } from '../../domain/plan/placed-sets.ts';
import type { OrderLine } from '../../domain/records/order.ts';
import { isSameTop } from '../../domain/records/reshaping.ts';
import type { PartSource, Sources } from '../../domain/records/saved-plan.ts';
import type { Settings } from '../../domain/records/settings.ts';
import { divideTop, type TopPart } from '../../domain/tops/parts.ts';
import type { SizedTop, Top } from '../../domain/tops/top.ts';
import { idsOf, withTopIds } from './job-ids.ts';
import { partLabel, topNames, uniqueNames, wayLabel } from './job-names.ts';

type Piece = JobFile['pieces'][number];

/** A line's name, and the line unless it has been deleted. */
export type NamedLine = [name: string, line: OrderLine | undefined];

type NameCutouts = (piece: Piece, part: PartSource) => Piece;

/** Gives a part's cut-outs the names that its line now has for them, if they are still the same holes. */
function cutoutNamer(planned: SizedTop, now: Top | null | undefined, rules: Settings): NameCutouts {
  const isRenamed = now?.cutouts.some(({ name }, index) => name !== planned.cutouts[index]?.name);
  if (!now || !isRenamed || !isSameTop(planned, now)) return (piece) => piece;
  const divided = new Map<string, TopPart[]>();
  return (piece, { way, key }) => {
    if (!piece.cutouts) return piece;
    const parts = divided.get(JSON.stringify(way)) ?? divideTop({ ...planned, cutouts: now.cutouts }, way, rules).parts;
    divided.set(JSON.stringify(way), parts);
    const named = parts.find((part) => part.key === key)?.shape.cutouts;
    return {
      ...piece,
      cutouts: piece.cutouts.map((own, index) => ({ ...own, label: named?.[index]?.label || undefined })),
    };
  };
}

/**
 * Names the tops of a job whose pieces have their present ids, and with them their parts, cut-outs and ways. `lines` go
 * by piece.
 */
export function withPresentTops(job: JobFile, sources: Sources, lines: NamedLine[], settings: Settings): JobFile {
  if (!job.tops || !sources.tops) return job;
  const language = settings.language ?? 'en';
  const planned = new Map(sources.tops.map(({ orderId, lineId, top }) => [`${orderId} ${lineId}`, top]));
  const parts = job.pieces.flatMap((piece, index) => {
    const { orderId, lineId, part, unmatched }: PieceSource = sources.pieces[index];
    const top = planned.get(`${orderId} ${lineId}`);
    return part && top ? { piece, part, top, unmatched, line: lines[index] } : [];
  });
  const [byTop, byId] = [groupBy(parts, ({ piece }) => piece.installed?.top), groupBy(parts, ({ piece }) => piece.id)];
  const [topId, pieces] = [uniqueNames(), new Map<Piece, Piece>()];
  const tops = job.tops.map(({ id, label = id }) => {
    const own = byTop.get(id) ?? [];
    const [name, line] = own[0].line;
    const now = topNames(name, line?.label.trim() ?? '', /\.\d+$/.test(id) ? own[0].part.copy : null);
    // A line that has been deleted keeps the label that it was planned with.
    const named = { id: topId(now.id), label: line || label === id ? now.label : label };
    const nameCutouts = cutoutNamer(own[0].top, line?.top, settings);
    for (const { piece, part, top, unmatched } of own) {
      const label = partLabel(named.label, top, { name: part.name, unmatched }, language);
      pieces.set(piece, { ...nameCutouts(piece, part), label });
    }
    return named;
  });
  const labelled = {
    ...job,
    tops: job.tops.map(({ id }, index) => ({ id, label: tops[index].label })),
    pieces: job.pieces.map((piece) => pieces.get(piece) ?? piece),
    choices: job.choices?.map(({ id, options }) => ({
      id,
      options: options.map((option) => {
        const first = byId.get(option.pieces[0])?.[0];
        return first ? { ...option, label: wayLabel(first.top, first.part.way, settings) } : option;
      }),
    })),
  };
  return withTopIds(labelled, idsOf(tops));
}
