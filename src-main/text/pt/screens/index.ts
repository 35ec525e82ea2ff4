import type { Catalogue } from '../../screens.ts';
import { app } from './app.ts';
import { backups } from './backups.ts';
import { compare } from './compare.ts';
import { deleted } from './deleted.ts';
import { editing } from './editing.ts';
import { failures } from './failures.ts';
import { floor } from './floor.ts';
import { history } from './history.ts';
import { importing } from './importing.ts';
import { matching } from './matching.ts';
import { methods } from './methods.ts';
import { orders } from './orders.ts';
import { photos } from './photos.ts';
import { plan } from './plan.ts';
import { planning } from './planning.ts';
import { saving } from './saving.ts';
import { settings } from './settings.ts';
import { grid } from './grid.ts';
import { stations } from './stations.ts';
import { stock } from './stock.ts';
import { units } from './units.ts';

export const pt: Catalogue = {
  locale: 'pt-BR',
  dateStyle: 'short',
  app,
  backups,
  compare,
  deleted,
  editing,
  failures,
  floor,
  history,
  importing,
  matching,
  methods,
  orders,
  photos,
  plan,
  planning,
  saving,
  settings,
  grid,
  stations,
  stock,
  units,
};
