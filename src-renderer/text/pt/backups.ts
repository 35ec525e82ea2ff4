export { backups } from '../en/backups.ts';
