import type { labels as english } from '../../en/paper/labels.ts';
import { plural } from '../../paper-figures.ts';

export const labels: typeof english = {
  title: 'Etiquetas',
  stockTitle: 'Etiquetas de estoque',
  size: 'Medida',
  matchedSet: (number) => `Veio casado ${number}`,
  finished: 'Acabada',
  cut: 'Corte',
  bundle: (lengths) => `Feixe de ${plural(lengths, 'peça')}`,
  lengths: 'Cada',
  none: 'Não há nada para etiquetar.',
  rounded: '~ arred. a 1/64',
  from: (parent) => `Saiu de ${parent}`,
  defects: (defects) => (defects > 0 ? plural(defects, 'defeito') : ''),
};
