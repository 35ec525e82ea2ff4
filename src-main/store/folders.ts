import { join } from 'node:path';

export const DATABASE_FILE = 'slabline.db';
/** Beside the backups that share them. */
export const PHOTOS_FOLDER = 'photos';

export interface Folders {
  data: string;
  migrations: string;
}

export const databaseFile = ({ data }: Folders): string => join(data, DATABASE_FILE);
export const backupsFolder = ({ data }: Folders): string => join(data, 'backups');
export const photosFolder = (folders: Folders): string => join(backupsFolder(folders), PHOTOS_FOLDER);
