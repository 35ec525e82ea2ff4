import { distinct, groupBy } from '../lists.ts';
import { fold } from '../records/search.ts';
import type { PieceRow } from './reading.ts';

/** An order as a list names it. Either name may be empty. */
export interface ListedOrder {
  number: string;
  customer: string;
  rows: PieceRow[];
}

/** What the piece is stacked with. */
export const stackOf = ({ stack, customer }: PieceRow): string => stack || customer;

function ordersNamed(stack: string, rows: PieceRow[]): ListedOrder[] {
  // An order's customer is often written on its first row only.
  let last = stack && (rows.find(({ customer }) => customer)?.customer ?? '');
  const named = rows.map((row) => ({ row, customer: stack ? (last = row.customer || last) : row.customer }));
  return [...groupBy(named, ({ customer }) => fold(customer)).values()].map((own) => {
    const [{ customer }] = own;
    // With no customer beside it, a name is a number only if it is one word with a digit.
    const head = customer || /^\S*\d\S*$/.test(stack) ? { number: stack, customer } : { number: '', customer: stack };
    return { ...head, rows: own.map(({ row }) => row) };
  });
}

/** Two customers never share an order, even under one number. */
export const listedOrders = (rows: PieceRow[]): ListedOrder[] =>
  [...groupBy(rows, ({ stack }) => stack)].flatMap(([stack, own]) => ordersNamed(stack, own));

/** The customer of a list that names just one. */
export function onlyCustomer(rows: PieceRow[]): string | undefined {
  const customers = distinct(rows.map(({ customer }) => customer).filter(Boolean));
  return customers.length === 1 ? customers[0] : undefined;
}
