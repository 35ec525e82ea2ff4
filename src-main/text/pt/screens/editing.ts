import type { Catalogue } from '../../screens.ts';
import { count } from '../count.ts';
import { NOUN } from './stone.ts';

export const editing: Catalogue['editing'] = {
  tools: {
    title: 'Edição',
    undo: 'Desfazer (Ctrl+Z)',
    redo: 'Refazer (Ctrl+Y)',
    carry: 'Mover a peça pelo teclado (Enter)',
    turn: 'Girar a peça (Espaço)',
    setAside: 'Pôr a peça na bandeja (Delete)',
    pin: 'Fixar este esquema',
    dropStock: (kind) => `Tirar esta ${NOUN[kind]}`,
  },
  hint: 'Arraste uma peça para movê-la, role para ampliar',
  carryHint: 'Setas movem, Espaço gira, Enter solta, Esc desiste',
  dragHint: 'Espaço gira, Alt desliga o encaixe, Esc desiste',
  keys: 'Enter pega e solta a peça escolhida, Espaço a gira e Delete a manda para a bandeja. Com a peça na mão, as setas a levam de encaixe em encaixe e, com Shift ou Alt, em passos curtos; Home acha o melhor lugar, e Page Up e Page Down a levam para outro esquema.',
  changeAll: 'Alterar todas',
  changeAllHelp: 'Sem isto, a alteração separa uma e deixa as outras como estão.',
  photo: 'Mostrar a foto',

  verdict: 'Dá para serrar?',
  sawable: 'Dá para serrar',
  toTray: 'Vai para a bandeja',
  noRoom: (layout) => `Não há espaço no esquema ${layout}`,
  obstacles: ({ kind, stages, maxPieces, stations }) => ({
    overlap: 'Sobreposição: falta o espaço do disco entre as peças',
    defect: 'Uma peça pega um defeito',
    vein: 'Uma peça está contra o veio',
    'not-edge-to-edge': 'Nenhum corte de ponta a ponta solta estas peças',
    stages: `Estágios demais: a serra faz ${stages}`,
    stations: `Pilhas abertas demais para ${count(stations, 'estação', 'estações')}`,
    outside: `Uma peça sai da ${NOUN[kind]} ou pega o refilo`,
    material: 'Uma peça é de outro material',
    lot: 'Uma peça tem de sair de outro lote',
    knives: `Peças demais: as facas permitem ${maxPieces}`,
    empty: `Esta ${NOUN[kind]} está vazia: ponha uma peça ou tire-a do plano`,
  }),
  unsawable: {
    text: 'Não dá para serrar',
    help: 'Corrija os esquemas marcados ou desfaça. Até lá, o plano não pode ser impresso nem liberado.',
  },
  marked: 'Não serrável',
  empty: 'Vazia',
  noCuts: 'Os cortes aparecem quando der para serrar este esquema.',

  tray: 'Bandeja',
  emptyTray: 'Arraste uma peça para cá para separá-la.',
  fromTray: 'Arraste para um esquema, ou clique para pôr neste',
  noLayouts: { title: 'Todas as peças estão na bandeja', advice: 'Adicione material, desfaça ou replaneje.' },
  add: {
    title: (kind) => `Adicionar ${NOUN[kind]}`,
    search: 'Buscar por código, material, lote ou local',
    free: 'Estoque livre',
    listed: (shown, free) => `${shown} de ${free} livres. O que entrou no estoque depois pede um novo plano.`,
    none: 'Todo o estoque deste plano está em uso. Aumente o estoque e replaneje.',
  },

  pinned: 'Fixado',
  replan: 'Replanejar o restante',
  replanHelp: (pins) => `Cria um novo rascunho que mantém ${count(pins, 'esquema fixado')}`,
  edited: 'Editado à mão',
  kept: (id) => `Isto cria um novo rascunho. O plano nº ${id} fica em Todos os planos, com as suas alterações.`,
  overtaken:
    'Este plano foi alterado em outra janela, e a sua última alteração não foi salva. Ele aparece como está agora.',
  unsaved: 'Isto pode ser feito assim que as últimas alterações forem salvas.',
};
