export { planning } from '../en/planning.ts';
