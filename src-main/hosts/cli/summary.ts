import { optionOf } from '../../domain/job/choices.ts';
import { findById, formatSize, pieceOf, stockOf, type Job, type Option } from '../../domain/job/job.ts';
import { groupBy, sum } from '../../domain/lists.ts';
import { placedPiece, possibleSaving, type Layout, type Plan } from '../../domain/plan/plan.ts';
import { layoutYield } from '../../domain/plan/plan-figures.ts';
import { misfitsFirst, stockTaken } from '../../domain/plan/purchases.ts';
import { optionsCut } from '../../domain/plan/tally.ts';
import { plural } from '../../text/paper-figures.ts';
import { shortened } from '../../text/shortened.ts';
import { countStock } from '../../text/stock-count.ts';

const percent = (share: number): string => `${(share * 100).toFixed(1)} %`;

export function describeFigures(job: Job, { summary, layouts, unplaced }: Plan): string {
  const missing = sum(unplaced, (entry) => entry.quantity);
  return [
    `${countStock('en', job.kind, stockTaken(job, layouts))} in ${plural(summary.layouts, 'layout')}`,
    `cost ${Number(summary.cost.toFixed(3))}`,
    `${percent(summary.yield)} yield`,
    job.stations < Infinity
      ? `${summary.maxOpenStacks} of ${plural(job.stations, 'station')}`
      : plural(summary.maxOpenStacks, 'open stack'),
    ...(missing > 0 ? [`${plural(missing, 'piece')} not placed`] : []),
  ].join(' · ');
}

export function headline(job: Job, plan: Plan): string {
  const saving = possibleSaving(plan);
  if (saving === null) return describeFigures(job, plan);
  const atMost = percent(Math.ceil(saving * 1000) / 1000);
  const quality = plan.status === 'optimal' ? 'best possible' : `at most ${atMost} from best possible`;
  return `${describeFigures(job, plan)} · ${quality}`;
}

function describeLayout(job: Job, layout: Layout, index: number): string[] {
  const stock = stockOf(job, layout.stock);
  const name = [shortened(stock.label), shortened(stock.material), formatSize(job.kind, stock)]
    .filter(Boolean)
    .join(', ');
  const pieces = [...groupBy(layout.placements, ({ piece, length }) => `${length} ${piece}`).values()].map((own) => {
    const piece = placedPiece(job, own[0]);
    return `${own.length} × ${shortened(piece.label)} (${formatSize(job.kind, piece)})`;
  });
  const lines = [
    ...(layout.notation ? [`strips: ${layout.notation}`] : []),
    ...pieces,
    ...layout.remnants.map((remnant) => `remnant ${formatSize(job.kind, remnant)}`),
  ];
  const times = layout.repeat > 1 ? ` · cut ${layout.repeat} times` : '';
  return [
    '',
    `${index + 1}. ${name}${times} · ${percent(layoutYield(job, layout))} yield`,
    ...lines.map((line) => `     ${line}`),
  ];
}

function describeOption(job: Job, option: Option): string {
  const { id = '', options = [] } = optionOf(job, option.pieces[0])?.choice ?? {};
  const [name, label] = [findById(job.tops, id)?.label ?? id, option.label || `option ${options.indexOf(option) + 1}`];
  return `  ${shortened(name)}: ${shortened(label)}${option.cost > 0 ? ` · cost ${option.cost}` : ''}`;
}

export function describePlan(job: Job, plan: Plan): string {
  const chosen = optionsCut(job, plan.layouts).map((option) => describeOption(job, option));
  const unplaced = misfitsFirst(plan.unplaced).map(
    ({ piece, quantity, reason }) => `  ${quantity} × ${shortened(pieceOf(job, piece).label)}: ${shortened(reason)}`,
  );
  return [
    ...(job.name ? [shortened(job.name)] : []),
    headline(job, plan),
    ...plan.layouts.flatMap((layout, index) => describeLayout(job, layout, index)),
    ...(chosen.length > 0 ? ['', 'Chosen:', ...chosen] : []),
    ...(unplaced.length > 0 ? ['', 'Not placed:', ...unplaced] : []),
  ].join('\n');
}
