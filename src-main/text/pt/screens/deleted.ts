import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';

export const deleted: Catalogue['deleted'] = {
  titles: { order: 'Pedidos excluídos', material: 'Materiais excluídos', plan: 'Rascunhos excluídos' },
  search: {
    order: 'Buscar por número, cliente ou peça',
    material: 'Buscar por nome ou código do estoque',
    plan: 'Buscar por número do plano, pedido ou cliente',
  },
  pages: 'Páginas do que foi excluído',
  noneFound: 'Nada do que foi excluído corresponde à busca. Tente menos palavras.',
  at: (moment) => `excluído em ${moment}`,
  lines: (amount) => count(amount, 'linha'),
  stockRows: (amount) => count(amount, 'linha de estoque', 'linhas de estoque'),
  needs: (names) => `Você também excluiu ${names}.`,
  restore: 'Recuperar',
  restoreOne: (name) => `Recuperar ${name}`,
  restoreAll: 'Recuperar tudo',
  restoreAllOf: (name) => `Recuperar tudo de ${name}`,
  restored: (name) => `Você recuperou ${name}.`,
  stillNeeds: {
    order: (names) => `Falta recuperar ${names}. As linhas sem material ficam marcadas, para você escolher outro.`,
    plan: (names) => `Falta recuperar ${names}. Sem isso, o rascunho não pode ser liberado.`,
  },
  numberTaken: (number) => `Outro pedido também tem o número ${number}. Altere um dos dois.`,
  renamed: (name, now) => `Outro material já se chama ${name}, então este passou a ser ${now}.`,
  codesTaken: (codes) =>
    `Há outro estoque com os mesmos códigos: ${codes}. Se for a mesma pedra, exclua-a de um dos materiais.`,
};
