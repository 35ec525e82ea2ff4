import type { Amount } from '../../src-main/domain/records/amount.ts';
import { showAmount } from '../../src-main/domain/records/amount-text.ts';
import type { LineFault } from '../../src-main/domain/records/line-faults.ts';
import { formOf } from '../../src-main/domain/tops/edits.ts';
import type { TopWarning } from '../../src-main/domain/tops/problems.ts';
import { legLetter, returnsOf, SIDE_NAMES } from '../../src-main/domain/tops/top.ts';
import type { Finish, LegName, SideName, Top, TopRules, TopSide, Way } from '../../src-main/domain/tops/top.ts';
import { describeLineFault } from '../../src-main/text/line-faults.ts';
import { wayName } from '../../src-main/text/top-names.ts';
import { format, t } from '../text/index.ts';
import { language } from '../text/shared-wording.ts';

export const sideTitle = (name: SideName): string => t.tops.sides[name].replace(/^./, (first) => first.toUpperCase());

export const finishName = (finish: Finish): string =>
  finish.kind === 'profile' ? finish.name : finish.kind === 'raw' ? t.topEditor.raw : t.tops.work[finish.kind];

/** "Polished", "Splash 100". Empty for a raw side. An apron or a leg implies its mitre. */
export function sideNote({ finish, addition }: TopSide): string {
  const hasFinish = finish.kind !== 'raw' && (!addition || addition.kind === 'splash');
  const strip = addition && `${t.tops.additions[addition.kind]} ${format.length(addition.height)}`;
  return [hasFinish && finishName(finish), strip].filter(Boolean).join(' · ');
}

export const describeWay = (top: Top, way: Way): string => wayName(top, way, language(), format.lengthWithUnit);
export const describeFault = (fault: LineFault): string =>
  `${describeLineFault(fault, language(), format.lengthWithUnit)}.`;

export function describeWarning(top: Top, warning: TopWarning, rules: TopRules): string {
  const words = t.topEditor.warnings;
  const cutout = 'cutout' in warning ? words.cutout(warning.cutout + 1, top.cutouts[warning.cutout].name.trim()) : '';
  if (warning.cause === 'thin-rail') return words.thinRail(cutout, format.lengthWithUnit(warning.rail));
  const seam = t.tops.seamAt(legLetter(top, warning.seam.leg), format.lengthWithUnit(warning.seam.at));
  if (warning.cause === 'seam-in-stretch') return words.inStretch(seam);
  if (warning.cause === 'short-part') return words.shortPart(seam, format.lengthWithUnit(rules.shortestPart));
  return words.nearCutout(seam, format.lengthWithUnit(rules.seamClearance), cutout);
}

/** All that it holds, so that two versions can be told apart. */
export function describeTop(top: Top | null | undefined): string {
  if (!top) return '';
  const words = t.topEditor;
  const on = (leg: LegName, ...lengths: number[]): string =>
    [legLetter(top, leg), lengths.map((length) => format.length(length)).join(' / ')].join(' ').trim();
  const sides = SIDE_NAMES.flatMap((name) => {
    const side = top.sides[name];
    const note = side && sideNote(side);
    return note ? `${sideTitle(name)}: ${note}${side.addition?.matched ? ` (${words.matched})` : ''}` : [];
  });
  return [
    words.forms[formOf(top)],
    ...returnsOf(top).map((leg) => on(leg, top[leg]?.length ?? 0, top[leg]?.depth ?? 0)),
    ...sides,
    ...top.cutouts.map((own) => `${own.name} ${format.size('slab', own)}: ${on(own.leg, own.centre, own.setback)}`),
    ...(top.way
      ? [describeWay(top, top.way)]
      : top.avoid.map((own) => `${words.avoid}: ${on(own.leg, own.from, own.to)}`)),
  ].join('; ');
}

/** With its shortest length in brackets: "60 m + 5 % (600 mm)". */
export function describeAmount(amount: Amount | null | undefined): string {
  if (!amount) return '';
  const text = showAmount(amount, format.notation);
  return amount.by === 'length' ? `${text} (${format.exactWithUnit(amount.least)})` : text;
}
