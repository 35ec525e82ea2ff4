// The door onto backups for a host that has no open shop.
export { UnreachableData, UnusableData } from '../../store/database.ts';
export { BackupFolder } from './backup-folder.ts';
