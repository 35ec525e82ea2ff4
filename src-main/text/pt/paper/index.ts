import type { en } from '../../en/paper/index.ts';
import { tops } from '../tops.ts';
import { common } from './common.ts';
import { csv, dxf, fileNames } from './files.ts';
import { labels } from './labels.ts';
import { pickList } from './pick-list.ts';
import { sheets } from './sheets.ts';
import { shopDrawing } from './shop-drawing.ts';

export const pt: typeof en = {
  locale: 'pt-BR',
  ...common,
  ...sheets,
  tops,
  shopDrawing,
  pickList,
  labels,
  csv,
  dxf,
  fileNames,
};
