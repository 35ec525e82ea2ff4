import { openShop, type Shop } from '../shop/shop.ts';
import { solveApart } from '../shop/solver/process/solve-apart.ts';
import { foldersOf } from './folders.ts';

/** The shop as every host runs it. */
export function openShopIn(data: string): Shop {
  return openShop({ folders: foldersOf(data), solve: solveApart, onFault: console.error, keepWatch: true });
}
