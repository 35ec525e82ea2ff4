// The one door onto the printouts, apart from the rest of the shop so that the command line loads no database.
export { renderCutSheets } from '../exchange/pdf/cut-sheets.ts';
