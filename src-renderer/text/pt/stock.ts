export { stock } from '../en/stock.ts';
