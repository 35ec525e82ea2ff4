import type { TableCell } from './table.ts';

/** "#N/A", "#VALOR!", "#¿NOMBRE?", LibreOffice's "Err:502", or the "####" of a column that was too narrow. */
const ERROR = /^(#[¡¿]?\p{L}[\p{L}\d/_ ]{1,24}[!?]|#N[/.]?(A|D|V|DISP)|#GETTING_DATA|#{3,}|Erro?r?: ?[57]\d\d)$/iu;
const FORMULA = /^=[^\s=]/;

/** Why a cell has no value, where a spreadsheet failed to give it one. Its text tells, so a CSV file's does too. */
export function faultOf(cell: TableCell | undefined): 'error-value' | 'formula' | null {
  if (typeof cell !== 'string') return null;
  const text = cell.trim();
  return ERROR.test(text) ? 'error-value' : FORMULA.test(text) ? 'formula' : null;
}

/** The cell for what a workbook marks as an error, whatever it calls it. */
export const asError = (name: string): string => (faultOf(name) ? name : '#ERROR!');

/** The cell for a formula with no result. One that is filled down from another has no text of its own. */
export const asFormula = (text: string): string => `=${text.replace(/^[\s=]+/, '') || '…'}`;
