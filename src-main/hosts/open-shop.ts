import { openShop, type Shop } from '../shop/shop.ts';
import { solve } from '../shop/solver/solve.ts';
import { packagePath } from './folders.ts';

/** The shop as every host runs it. */
export function openShopIn(data: string): Shop {
  return openShop({ folders: { data, migrations: packagePath('migrations') }, solve, onFault: console.error });
}
