import { tops } from '../tops.ts';
import { common } from './common.ts';
import { csv, dxf, fileNames } from './files.ts';
import { labels } from './labels.ts';
import { pickList } from './pick-list.ts';
import { sheets } from './sheets.ts';
import { shopDrawing } from './shop-drawing.ts';

/** A translation is another object of this type, so a missing word fails the type check. */
export const en = { locale: 'en-GB', ...common, ...sheets, tops, shopDrawing, pickList, labels, csv, dxf, fileNames };
