import type { tops as english } from '../en/tops.ts';

export const tops: typeof english = {
  top: 'Tampo',
  additions: { splash: 'Frontão', apron: 'Saia', waterfall: 'Pé lateral' },
  sides: {
    back: 'fundo',
    front: 'frente',
    left: 'esquerda',
    right: 'direita',
    leftFront: 'frente esquerda',
    rightFront: 'frente direita',
    leftEnd: 'ponta esquerda',
    rightEnd: 'ponta direita',
  },
  work: { polished: 'Polido', profile: 'Perfil', mitred: 'Meia-esquadria', seam: 'Emenda' },
  mitre: '45°, medida na ponta maior',
  inOnePiece: 'Em peça única',
  runsThrough: (leg, other) => `${leg} passa direto em ${other}`,
  legRunsThrough: (leg) => `Trecho ${leg} passa direto`,
  seamAt: (leg, at) => `Emenda${leg && ` em ${leg}`} a ${at}`,
};
