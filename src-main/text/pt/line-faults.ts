import type { lineFaults as english } from '../en/line-faults.ts';

export const lineFaults: typeof english = {
  cutout: (name, number) => (name ? `${number} (${name})` : `${number}`),
  causes({ leg, cutout, other, at, most }) {
    const seam = `A emenda a ${at}${leg && ` no trecho ${leg}`}`;
    return {
      'leg-too-short': `O trecho ${leg} não passa do canto`,
      'no-place-for-seam': `${leg ? `O trecho ${leg}` : 'A bancada'} precisa de uma emenda para caber no estoque, e não há lugar permitido para ela. Fixe as emendas você mesmo, ou evite menos faixas`,
      'cutout-outside': `O recorte ${cutout} fica fora da bancada`,
      'cutout-radius': `O raio dos cantos do recorte ${cutout} passa da metade do lado menor`,
      'cutouts-overlap': `O recorte ${cutout} se sobrepõe ao recorte ${other}`,
      'seam-outside': `${seam} fica além da ponta ou dentro de um canto`,
      'seam-twice': `${seam} está repetida`,
      'seam-through-cutout': `${seam} atravessa o recorte ${cutout}`,
      'top-on-roll': 'Uma bancada não pode ser cortada de uma bobina',
      'area-on-roll': 'Peças de bobina não podem ser pedidas por área',
      'top-with-amount': 'Uma bancada não pode ser pedida por metro linear nem por área',
      'too-many-tops': `Uma linha faz até ${most} bancadas iguais. Divida-as em mais linhas`,
      'too-many-pieces': `Essa área leva mais de ${most} peças. Confira a medida`,
      'too-many-metres': `Uma linha comporta até ${most} m, com o acréscimo. Divida em mais linhas`,
      'least-over-most': 'O menor comprimento passa do maior',
      'top-in-set':
        'Uma bancada não pode entrar em um conjunto de linhas com veio casado. Case o veio dos frontões, saias e pés na própria bancada',
      'metres-in-set': 'Uma linha por metro linear não pode entrar em um conjunto de veio casado',
    };
  },
};
