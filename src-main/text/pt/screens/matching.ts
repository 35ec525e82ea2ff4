import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';
import { firstFew } from './plan.ts';

export const matching: Catalogue['matching'] = {
  hint: 'Tecle Espaço para dizer de qual peça o veio desta continua. As duas saem lado a lado da chapa.',
  title: 'Conjunto de veio casado',
  none: 'sem conjunto',
  starts: 'começa um conjunto',
  continuesRow: (row, side) => `continua a linha ${row} (${side.toLowerCase()})`,
  row: (row, label) => (label ? `${row} · ${label}` : `Linha ${row}`),
  piece: 'Peça',
  from: 'Continua de',
  nothing: 'Nenhuma peça',
  side: 'Onde ela fica',
  sides: { top: 'Acima', right: 'Direita', bottom: 'Abaixo', left: 'Esquerda' },
  add: 'Juntar uma peça que continua esta',
  addIt: 'Juntar',
  choose: 'Escolha uma linha',
  help: 'As peças saem da mesma chapa, lado a lado e sem girar, alinhadas por cima ou pela esquerda.',
  alone: 'Escolha a peça de que esta continua, e o conjunto aparece aqui.',
  unsized: 'O conjunto aparece quando todas as peças tiverem comprimento e largura.',
  times: (sets) => `Dá ${count(sets, 'conjunto')}`,
  together: (size) => `Ocupa ${size} na chapa`,
  held: 'Esta peça está num plano liberado ou já foi cortada, por isso o conjunto fica como está.',
  done: 'Pronto',
  problems: {
    roll: () => 'Peça de bobina não entra em conjunto de veio casado.',
    material: (row) => `Ela continua a linha ${row}, então precisa ser do mesmo material.`,
    quantity: (row) => `Ela continua a linha ${row}, então precisa ter a mesma quantidade: uma peça por conjunto.`,
    cycle: (row) =>
      `Ela continua a linha ${row}, que leva de volta a ela. Uma peça do conjunto não pode continuar outra.`,
    overlap: (row) => `Ela ficaria sobre a mesma pedra que a linha ${row}. Mude o lado, ou continue daquela linha.`,
    members: (_, most) => `Um conjunto de veio casado tem até ${most} linhas.`,
    sets: (_, most) => `Uma linha dá até ${most} conjuntos de veio casado. Divida em mais linhas.`,
  },
  parted: (pieces) =>
    `Quebrou uma peça que saiu ao lado ${pieces === 1 ? 'desta' : `de ${pieces} destas`}, e o veio do conjunto não vai mais casar. Para ter um conjunto casado, marque também as outras peças dele como quebradas.`,
  drawing: (labels) => `Montado como na obra: ${labels.join(', ')}`,
  fromPlan: (id, stock) => `Como o plano nº ${id} corta de ${stock}`,
  noPhoto: 'sem foto',
  notPlanned: 'Depois de planejado numa chapa com foto, a pedra aparece aqui.',
  tab: 'Veios',
  sets: 'Conjuntos de veio casado',
  set: (number) => `Veio casado ${number}`,
  unmatched: {
    title: 'O veio não vai mais casar',
    detail: (names) =>
      `${firstFew(names)}: o resto do conjunto já foi cortado ou está num plano liberado. Para ter um conjunto casado, marque também as outras peças dele como quebradas e planeje de novo.`,
  },
};
