import { KEPT } from '../../../domain/records/backups.ts';
import { storage } from '../storage.ts';
import type { Catalogue } from '../../screens.ts';
import { figure } from '../count.ts';

export const backups: Catalogue['backups'] = {
  title: 'Backups',
  lead: 'O Slabline faz um backup a cada dia de uso e antes de cada atualização.',
  backUp: 'Fazer backup agora',
  backingUp: 'Fazendo backup…',
  backedUp: 'Backup feito. Salve uma cópia para guardar em outro disco.',
  fromFile: 'Restaurar de um arquivo…',
  columns: { made: 'Data', kind: 'Tipo', size: 'Tamanho', actions: 'Ações' },
  kinds: {
    daily: 'Diário',
    manual: 'Feito por você',
    'before-update': 'Antes de atualizar',
    'before-restore': 'Antes de restaurar',
    unreadable: 'Guardado, não abriu',
  },
  size: (bytes) =>
    `${Math.max(0.1, bytes / 1e6).toLocaleString('pt-BR', { minimumFractionDigits: 1, maximumFractionDigits: 1 })} MB`,
  saveCopy: 'Salvar cópia',
  saving: 'Salvando…',
  restore: 'Restaurar…',
  delete: 'Excluir',
  none: 'Nenhum backup ainda',
  noneAdvice: 'Os backups diários começam com o primeiro pedido ou material.',
  dailyFailed: 'Não foi possível fazer o backup de hoje',
  notes: {
    elsewhere: {
      title: 'Guarde uma cópia em outro lugar',
      text: 'Estes backups ficam no mesmo disco que os seus dados. De vez em quando, salve uma cópia num pen drive ou em outro computador. A cópia salva leva as fotos; um arquivo tirado da pasta à mão, não.',
    },
    kept: {
      title: 'O que fica guardado',
      text:
        `Um backup diário de cada um dos últimos ${KEPT.days} dias, ${KEPT.weeks} semanas e ${KEPT.months} meses de uso, ` +
        `e os das últimas ${KEPT.updates} atualizações. Os outros ficam até você excluir.`,
    },
  },
  folder: 'Pasta',
  cancel: 'Cancelar',
  close: 'Fechar',
  deleteTitle: 'Excluir este backup?',
  deleteWarning: (made) => `O backup de ${made} será apagado de vez.`,
  restoreTitle: 'Restaurar um backup',
  reading: 'Lendo o arquivo…',
  checking: 'Conferindo o backup…',
  restoring: 'Restaurando…',
  unreadableFile: 'Não foi possível ler o arquivo. Ele pode ter sido movido ou alterado.',
  sound: (made) => `O backup de ${made} foi conferido e está em ordem.`,
  soundFile: (name) => `O arquivo ${name} foi conferido e está em ordem. Ele não informa quando foi feito.`,
  missingPhotos: storage.missingPhotos,
  wherePhotosAre: storage.wherePhotosAre,
  madeOn: (made) => `Este é o backup de ${made}.`,
  now: 'Agora',
  afterwards: 'No backup',
  holdings: { orders: 'Pedidos', slabs: 'Chapas em estoque', plans: 'Planos' },
  amount: (amount) => (amount === undefined ? '–' : figure(amount)),
  consequence:
    'Ele substitui todos os pedidos, o estoque, os planos e as configurações. Antes, os dados atuais são guardados num backup, para você poder voltar atrás. O cálculo em andamento é interrompido e todas as janelas recarregam.',
  confirm: 'Restaurar',
  restored: 'Um backup foi restaurado. Os dados que ele substituiu estão em Configurações, Backups.',
};
