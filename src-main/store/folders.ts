import { join } from 'node:path';

export const DATABASE_FILE = 'slabline.db';

export interface Folders {
  data: string;
  migrations: string;
}

export const databaseFile = ({ data }: Folders): string => join(data, DATABASE_FILE);
export const backupsFolder = ({ data }: Folders): string => join(data, 'backups');
