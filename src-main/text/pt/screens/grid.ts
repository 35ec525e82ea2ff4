import type { Catalogue } from '../../screens.ts';
import { units } from '../units.ts';

const SET = 'Casado';

export const grid: Catalogue['grid'] = {
  columns: {
    length: 'Comprimento',
    width: 'Largura',
    quantity: 'Qtde.',
    material: 'Material',
    cost: 'Custo un.',
    set: SET,
    outline: 'Contorno',
  },
  headings: { length: 'Compr.', width: 'Largura', vein: 'Veio' },
  row: 'Linha',
  problems: 'Problemas',
  cell: (column, row) => `${column}, linha ${row}`,
  note: (row, message) => `Linha ${row}: ${message}`,
  removeRow: (row) => `Excluir a linha ${row}`,
  rowRemoved: (row) => `Linha ${row} excluída.`,
  missing: (column) => `Falta preencher ${column}.`,
  unreadable: (column) =>
    column === SET ? 'O conjunto de veio casado não pode ser cortado como está.' : `Não foi possível ler ${column}.`,
  badSide: {
    zero: (column) => `${column} deve ser maior que 0.`,
    tooLong: (column) => `${column} passa de 1 km.`,
    ambiguous: (typed, shorter, longer) => `“${typed}” pode ser lido de dois jeitos. Digite ${longer} ou ${shorter}.`,
    unlikely: (typed, unit, likely) =>
      `“${typed}” é improvável em ${units.names[unit]}. Digite com a unidade, como ${typed} ${units.symbols[likely]}.`,
    unreadable: (column, unit) => `${column} deve ser um número em ${units.names[unit]}, como ${units.examples[unit]}.`,
    stale: (typed) => `“${typed}” pode ter sido digitado para outra unidade. Digite de novo.`,
  },
  badQuantity: 'A quantidade deve ser um número inteiro de 1 a um milhão.',
  badCost: 'O custo deve ser um valor, como 1450 ou 1.450,50.',
  unsaved: {
    question: 'As alterações não foram salvas.',
    discard: 'Descartar',
    resume: 'Continuar editando',
    save: 'Salvar',
  },
  keys: [
    ['Tab', 'próxima célula'],
    ['Enter', 'próxima linha'],
    ['Setas', 'mover'],
    ['Espaço', 'marcar ou abrir'],
    ['Esc', 'restaurar célula'],
    ['Ctrl+Delete', 'excluir linha'],
  ],
};
