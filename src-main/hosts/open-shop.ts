import { openShop, type Shop } from '../shop/shop.ts';
import { solve } from '../shop/solver/solve.ts';
import { foldersOf } from './folders.ts';

/** The shop as every host runs it. */
export function openShopIn(data: string): Shop {
  return openShop({ folders: foldersOf(data), solve, onFault: console.error, keepWatch: true });
}
