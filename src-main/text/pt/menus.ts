import type { menus as english } from '../en/menus.ts';
import { app } from './screens/app.ts';

export const menus: typeof english = {
  menus: { file: '&Arquivo', edit: '&Editar', view: 'E&xibir', window: 'Janela', help: 'Aj&uda' },
  commands: {
    'new-order': 'Novo pedido',
    import: 'Importar uma lista…',
    print: 'Imprimir folhas de corte…',
    'back-up': 'Fazer backup…',
    ...app.screens,
  },
  roles: {
    undo: 'Desfazer',
    redo: 'Refazer',
    cut: 'Recortar',
    copy: 'Copiar',
    paste: 'Colar',
    selectAll: 'Selecionar tudo',
    resetZoom: 'Tamanho real',
    zoomIn: 'Aumentar',
    zoomOut: 'Diminuir',
    togglefullscreen: 'Tela cheia',
    quit: 'Sair',
    about: 'Sobre o Slabline',
    services: 'Serviços',
    hide: 'Ocultar o Slabline',
    hideOthers: 'Ocultar outros',
    unhide: 'Mostrar tudo',
    close: 'Fechar janela',
    minimize: 'Minimizar',
    zoom: 'Zoom',
    front: 'Trazer todas para a frente',
  },
  quitOnMac: 'Encerrar o Slabline',
  showLog: 'Mostrar o registro de erros',
  showData: 'Mostrar a pasta de dados',
  licence: 'Software livre, sob a licença MIT. © Os autores do Slabline',
};
