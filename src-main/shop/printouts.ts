// The command line prints through this door. Import it lazily: the PDF library is slow to load.
export { renderCutSheets } from '../exchange/pdf/cut-sheets.ts';
