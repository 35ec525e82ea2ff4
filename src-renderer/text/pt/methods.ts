export { methods } from '../en/methods.ts';
