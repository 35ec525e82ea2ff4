// The command line's door onto the file readers, apart from the rest of the shop so that it loads no database.
export { readTables } from '../../exchange/import/read-tables.ts';
