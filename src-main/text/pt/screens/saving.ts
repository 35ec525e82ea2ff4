import type { Catalogue } from '../../screens.ts';
import { count, figure } from '../count.ts';

export const saving: Catalogue['saving'] = {
  clash: {
    title: (name) => `${name} também foi alterado em outra janela`,
    advice: 'Escolha o que vale. Até lá, o que você digitar nele fica só nesta janela, sem salvar.',
    where: 'Onde',
    mine: 'Nesta janela',
    theirs: 'Na outra janela',
    keep: { mine: 'Manter o meu', theirs: 'Usar o da outra' },
    keepAll: { mine: 'Manter todos os meus', theirs: 'Usar todos os da outra' },
    row: (row) => `Linha ${row}`,
    whole: { order: 'O pedido todo', material: 'O material todo' },
    restored: 'Trazer de volta, com as minhas alterações',
    deleted: 'Excluído',
    empty: 'Em branco',
    yes: 'Sim',
    no: 'Não',
    code: 'Código',
    more: (amount) => `e mais ${figure(amount)}`,
  },
  deletedElsewhere: (name) => `${name} foi excluído em outra janela.`,
  planWaits: 'O plano está pronto, mas ainda não foi salvo',
  planAdvice: 'Deixe o Slabline aberto: ele guarda o plano, e vai salvá-lo e mostrá-lo assim que puder.',
  surplus: (surplus, { planned, cut }) =>
    `${count(surplus, 'peça')} a mais: ` +
    [cut > 0 && count(cut, 'já cortada', 'já cortadas'), planned > 0 && `${planned} num plano liberado`]
      .filter(Boolean)
      .join(' e ') +
    (planned > 0 ? '. Para cortar menos, cancele esse plano e planeje de novo.' : '.'),
};
