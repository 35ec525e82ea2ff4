import { common } from './wording/common.ts';
import * as figures from './wording/figures.ts';
import { csv, dxf } from './wording/files.ts';
import { labels } from './wording/labels.ts';
import { pickList } from './wording/pick-list.ts';
import { sheets } from './wording/sheets.ts';

/** Every word that is printed, and the form of every number and length. */
export const wording = { ...figures, ...common, ...sheets, pickList, labels, csv, dxf };

/** The shape that each language's catalogue has. */
export type Wording = typeof wording;
