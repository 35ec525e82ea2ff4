import type { Catalogue } from '../index.ts';
import { app } from './app.ts';
import { backups } from './backups.ts';
import { failures } from './failures.ts';
import { floor } from './floor.ts';
import { history } from './history.ts';
import { importing } from './importing.ts';
import { methods } from './methods.ts';
import { orders } from './orders.ts';
import { plan } from './plan.ts';
import { planning } from './planning.ts';
import { settings } from './settings.ts';
import { sheet } from './sheet.ts';
import { stations } from './stations.ts';
import { stock } from './stock.ts';
import { units } from './units.ts';

export const pt: Catalogue = {
  locale: 'pt-BR',
  dateStyle: 'short',
  app,
  backups,
  failures,
  floor,
  history,
  importing,
  methods,
  orders,
  plan,
  planning,
  settings,
  sheet,
  stations,
  stock,
  units,
};
