import { faultOfTop, faultsOfLine } from '../../../src-main/domain/records/line-faults.ts';
import { misfitFinder, usableSizes } from '../../../src-main/domain/records/misfit.ts';
import { topOf, type OrderLine } from '../../../src-main/domain/records/order.ts';
import type { Settings } from '../../../src-main/domain/records/settings.ts';
import type { Material } from '../../../src-main/domain/records/yard.ts';
import { divideTop } from '../../../src-main/domain/tops/parts.ts';
import { warningsOfTop } from '../../../src-main/domain/tops/problems.ts';
import type { SizedTop, Way } from '../../../src-main/domain/tops/top.ts';
import { roomFor, waysOf, type Room } from '../../../src-main/domain/tops/ways.ts';
import { partName } from '../../../src-main/text/top-names.ts';
import { t } from '../../text/index.ts';
import { language } from '../../text/shared-wording.ts';
import { perRow } from '../../ui/grid/per-row.ts';
import { describeFault, describeWarning } from '../line-words.ts';
import { describeMisfit } from '../misfit-words.ts';

/** What there is to say of a top. `problems` keep it from being planned. */
export interface TopCheck {
  problems: string[];
  warnings: string[];
  /** That the planner may choose from. */
  ways: Way[];
}

export type TopChecker = (line: OrderLine) => TopCheck;

/** The grid and the editor share one, so that a keystroke checks its top once. */
export function topChecker(materials: readonly Material[], settings: Settings): TopChecker {
  const supplyOf = perRow((material: Material) => ({
    spaces: usableSizes(material, settings),
    misfitOf: misfitFinder(material, settings),
  }));

  function doubtsOf(top: SizedTop, way: Way, { turns }: Room, material: Material): string[] {
    const { parts, veinBreaks } = divideTop(top, way, settings);
    for (const { name, shape } of parts) {
      const misfit = supplyOf(material).misfitOf({ ...shape, edges: [], followVein: !turns });
      // A flaw may yet lie in a cut-out.
      if (!misfit || (misfit.cause === 'defects' && shape.cutouts)) continue;
      const message = describeMisfit(misfit, material);
      return [misfit.cause === 'no-stock' ? message : `${partName(top, name, language())}: ${message}`];
    }
    return veinBreaks.length > 0 ? [t.topEditor.warnings.insideVein] : [];
  }

  return perRow((line: OrderLine): TopCheck => {
    const [top, problems] = [topOf(line), faultsOfLine(line, materials).map(describeFault)];
    const material = materials.find(({ id }) => id === line.materialId);
    if (!top || problems.length > 0) return { problems, warnings: [], ways: [] };
    const warnings = warningsOfTop(top, settings).map((warning) => describeWarning(top, warning, settings));
    if (!material) return { problems, warnings, ways: [] };
    const room = roomFor(top, supplyOf(material).spaces, line.followVein, settings.unit);
    const ways = waysOf(top, settings, room);
    if (!Array.isArray(ways)) return { problems: [describeFault(faultOfTop(top, ways))], warnings, ways: [] };
    const isSound = ways.some((way) => doubtsOf(top, way, room, material).length === 0);
    return { problems, warnings: [...warnings, ...(isSound ? [] : doubtsOf(top, ways[0], room, material))], ways };
  });
}
