import type { StorageCause } from '../../domain/faults/storage-fault.ts';
import type { storage as english } from '../en/storage.ts';
import { count } from './count.ts';

const CAUSES: Record<StorageCause, string> = {
  full: 'O disco está cheio. Libere espaço e tente de novo.',
  denied: 'O Slabline não tem permissão para usar esse arquivo ou essa pasta. Confira as permissões.',
  busy: 'Outro programa está usando o arquivo. Feche-o e tente de novo.',
  missing: 'O arquivo ou a pasta não existe mais.',
  'not-a-folder': 'Há um arquivo no lugar de uma pasta. Mova-o ou mude o nome dele.',
  device: 'O disco falhou ao ler ou gravar. Confira se ele está conectado e tem espaço livre.',
};

export const storage: typeof english = {
  fault: ({ cause, detail }) =>
    cause ? CAUSES[cause] : `Não foi possível ler ou gravar no disco. Detalhe técnico: ${detail}`,
  badBackup: {
    foreign: 'Este arquivo não é um backup do Slabline',
    newer: 'Este backup é de uma versão mais nova; atualize o Slabline para restaurá-lo',
    damaged: 'Este backup está danificado',
    unmigratable: 'Este backup não pode ser atualizado para esta versão do Slabline',
  },
  dataInUse: 'Outro Slabline está usando estes dados, por isso nada foi restaurado. Feche-o e tente de novo.',
  moment: (isoTime) => new Date(isoTime).toLocaleString('pt-BR', { dateStyle: 'short', timeStyle: 'short' }),
  contents: ({ madeAt, orders, slabs, plans }) =>
    `${madeAt ? `O backup de ${storage.moment(madeAt)}` : 'O arquivo'} tem ` +
    `${count(orders, 'pedido')}, ${count(slabs, 'chapa')} em estoque e ${count(plans, 'plano')}.`,
  missingPhotos: (count) =>
    (count === 1
      ? '1 foto deste backup está faltando ou danificada. '
      : `${count} fotos deste backup estão faltando ou danificadas. `) +
    'Os pedidos, o estoque e os planos estão inteiros.',
  wherePhotosAre:
    'Se o backup foi copiado à mão, copie antes a pasta “photos” que ficava ao lado dele para a pasta dos backups.',
};
