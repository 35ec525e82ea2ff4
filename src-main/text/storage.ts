import type { Unfitness } from '../domain/records/backups.ts';
import type { Language } from '../domain/language.ts';
import type { StorageCause, StorageFault } from '../domain/faults/storage-fault.ts';

// Said both on the screens and in the dialogs of a start that fails.

const STORAGE: Record<Language, Record<StorageCause | 'other', string>> = {
  en: {
    full: 'The disk is full. Free some space and try again.',
    denied: 'Slabline is not allowed to use that file or folder. Check its permissions.',
    busy: 'Another program is using the file. Close it and try again.',
    missing: 'The file or its folder is no longer there.',
    'not-a-folder': 'A file stands where a folder should be. Move or rename it.',
    device: 'The disk failed to read or write. Check that it is connected and has free space.',
    other: 'The disk could not be read or written:',
  },
  'pt-BR': {
    full: 'O disco está cheio. Libere espaço e tente de novo.',
    denied: 'O Slabline não tem permissão para usar esse arquivo ou essa pasta. Confira as permissões.',
    busy: 'Outro programa está usando o arquivo. Feche-o e tente de novo.',
    missing: 'O arquivo ou a pasta não existe mais.',
    'not-a-folder': 'Há um arquivo no lugar de uma pasta. Mova-o ou mude o nome dele.',
    device: 'O disco falhou ao ler ou gravar. Confira se ele está conectado e tem espaço livre.',
    other: 'Não foi possível ler ou gravar no disco. Detalhe técnico:',
  },
};

export const describeStorageFault = (language: Language, { cause, detail }: StorageFault): string =>
  cause ? STORAGE[language][cause] : `${STORAGE[language].other} ${detail}`;

export const BAD_BACKUP: Record<Language, Record<Unfitness, string>> = {
  en: {
    foreign: 'This file is not a Slabline backup',
    newer: 'A newer Slabline made this backup, so update Slabline to restore it',
    damaged: 'This backup is damaged',
    unmigratable: 'This backup cannot be brought up to this version of Slabline',
  },
  'pt-BR': {
    foreign: 'Este arquivo não é um backup do Slabline',
    newer: 'Este backup é de uma versão mais nova; atualize o Slabline para restaurá-lo',
    damaged: 'Este backup está danificado',
    unmigratable: 'Este backup não pode ser atualizado para esta versão do Slabline',
  },
};

export const DATA_IN_USE: Record<Language, string> = {
  en: 'Another Slabline is using this data, so nothing was restored. Close it and try again.',
  'pt-BR': 'Outro Slabline está usando estes dados, por isso nada foi restaurado. Feche-o e tente de novo.',
};

export const MISSING_PHOTOS: Record<Language, (count: number) => string> = {
  en: (count) =>
    `${count === 1 ? '1 photo of this backup is' : `${count} photos of this backup are`} missing or damaged. ` +
    'Orders, stock and plans are whole.',
  'pt-BR': (count) =>
    (count === 1
      ? '1 foto deste backup está faltando ou danificada. '
      : `${count} fotos deste backup estão faltando ou danificadas. `) +
    'Os pedidos, o estoque e os planos estão inteiros.',
};

export const WHERE_PHOTOS_ARE: Record<Language, string> = {
  en: 'If the backup was copied by hand, first copy the folder “photos” that lay beside it into the backups folder.',
  'pt-BR':
    'Se o backup foi copiado à mão, copie antes a pasta “photos” que ficava ao lado dele para a pasta dos backups.',
};
