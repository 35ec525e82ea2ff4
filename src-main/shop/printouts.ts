// The command line's door onto the printouts, apart from the shop so that it loads no database.
export { renderCutSheets } from '../exchange/pdf/cut-sheets.ts';
