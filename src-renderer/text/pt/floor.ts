export { floor } from '../en/floor.ts';
