import { returnsOf, type Top } from '../../../src-main/domain/tops/top.ts';
import { t } from '../../text/index.ts';

/** The heading over `LegCell`. */
export const legColumn = (top: Top): [string, number][] => (returnsOf(top).length > 0 ? [[t.topEditor.leg, 58]] : []);
