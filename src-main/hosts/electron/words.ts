import type { BackupContents, Unfitness } from '../../domain/records/backups.ts';
import type { Language } from '../../domain/language.ts';
import { storageFaultOf } from '../../domain/faults/storage-fault.ts';
import { BAD_BACKUP, DATA_IN_USE, describeStorageFault } from '../../text/storage.ts';
import { UnreachableData, UnusableData } from '../../shop/backups/rescue.ts';
import { Refusal } from '../../shop/failure.ts';
import { describeContents } from '../backup-words.ts';

const en = {
  cannotStart: 'Slabline cannot start',
  unusable: ({ finding }: UnusableData): string => finding,
  unreachable: ({ message }: UnreachableData): string => message,
  unexpected: (detail: string): string => detail,
  restore: {
    title: 'Slabline cannot open its data',
    offer: (contents: BackupContents): string =>
      `${describeContents(contents)} Restoring it keeps any present file among the backups.`,
    noOffer: 'There is no backup to offer. If you have one elsewhere, choose its file.',
    folder: (folder: string): string => `Backups are in ${folder}.`,
    afresh: 'To start an empty shop instead, quit and rename the data folder.',
    restore: 'Restore this backup',
    pick: 'Choose a file…',
    quit: 'Quit',
  },
  held: {
    message: (fileName: string): string => `${fileName} is open in another program.`,
    detail: 'It has not been replaced. Close it there and try again, or save under another name.',
    retry: 'Try again',
    rename: 'Save under another name…',
    cancel: 'Cancel',
  },
  unsaved: {
    message: 'Some changes are not saved yet.',
    detail: 'They are lost if you close now. Stay, and Slabline keeps trying to save them.',
    stay: 'Stay',
    close: 'Close anyway',
  },
  crashed: {
    message: 'The Slabline window has stopped working.',
    detail: 'All that was saved is safe, and a plan that is being made carries on.',
    reload: 'Reload',
    quit: 'Quit',
  },
};

const UNFIT: Record<Unfitness, string> = {
  foreign: 'ele está danificado ou é de outro programa',
  newer: 'ele foi gravado por uma versão mais nova, então atualize o Slabline',
  damaged: 'ele está danificado',
  unmigratable: 'ele não pode ser atualizado para esta versão',
};
const STEPS: Record<UnreachableData['step'], string> = {
  folder: 'Não foi possível usar a pasta de dados',
  backup: 'Os dados não foram alterados: esta versão precisa atualizá-los, e não foi possível fazer antes um backup em',
  file: 'Não foi possível abrir',
};
const count = (amount: number, noun: string): string => `${amount} ${noun}${amount === 1 ? '' : 's'}`;
const moment = (isoTime: string): string =>
  new Date(isoTime).toLocaleString('pt-BR', { dateStyle: 'short', timeStyle: 'short' });

const pt: typeof en = {
  cannotStart: 'Não foi possível iniciar o Slabline',
  unusable: ({ file, unfitness, isMissing }) =>
    isMissing
      ? `O arquivo ${file} não existe mais, mas havia uma marmoraria nesta pasta.`
      : `O arquivo ${file} não foi alterado: ${UNFIT[unfitness]}.`,
  unreachable: ({ step, path, fault }) => `${STEPS[step]} ${path}. ${describeStorageFault('pt-BR', fault)}`,
  unexpected: (detail) => `Ocorreu um erro inesperado. Detalhe técnico: ${detail}`,
  restore: {
    title: 'O Slabline não consegue abrir os dados',
    offer: ({ madeAt, orders, slabs, plans }) =>
      `${madeAt ? `O backup de ${moment(madeAt)}` : 'O arquivo'} tem ` +
      `${count(orders, 'pedido')}, ${count(slabs, 'chapa')} em estoque e ${count(plans, 'plano')}. ` +
      'Ao restaurá-lo, o arquivo atual, se houver, fica guardado com os backups.',
    noOffer: 'Não há backup para restaurar. Se você tiver um em outro lugar, escolha o arquivo.',
    folder: (folder) => `Os backups ficam em ${folder}.`,
    afresh: 'Para começar uma marmoraria vazia, saia e mude o nome da pasta de dados.',
    restore: 'Restaurar este backup',
    pick: 'Escolher um arquivo…',
    quit: 'Sair',
  },
  held: {
    message: (fileName) => `${fileName} está aberto em outro programa.`,
    detail: 'Ele não foi substituído. Feche-o lá e tente de novo, ou salve com outro nome.',
    retry: 'Tentar de novo',
    rename: 'Salvar com outro nome…',
    cancel: 'Cancelar',
  },
  unsaved: {
    message: 'Há alterações que ainda não foram salvas.',
    detail: 'Se fechar agora, elas se perdem. Se ficar, o Slabline continua tentando salvá-las.',
    stay: 'Ficar',
    close: 'Fechar mesmo assim',
  },
  crashed: {
    message: 'A janela do Slabline parou de funcionar.',
    detail: 'Tudo o que foi salvo está seguro, e um plano em cálculo continua.',
    reload: 'Recarregar',
    quit: 'Sair',
  },
};

/** What the shell says in the system's own dialogs, where no screen's catalogue is at hand. */
export const WORDS: Record<Language, typeof en> = { en, 'pt-BR': pt };

/** Why the app cannot start, or a backup cannot be restored. */
export function describeError(language: Language, error: unknown): string {
  const words = WORDS[language];
  if (error instanceof UnusableData) return words.unusable(error);
  if (error instanceof UnreachableData) return words.unreachable(error);
  const failure = error instanceof Refusal ? error.failure : undefined;
  if (failure?.code === 'bad-backup') return `${BAD_BACKUP[language][failure.params.cause]}.`;
  if (failure?.code === 'data-in-use') return DATA_IN_USE[language];
  if (failure?.code === 'storage') return describeStorageFault(language, failure.params);
  const fault = storageFaultOf(error);
  return fault.cause ? `${describeStorageFault(language, fault)} (${fault.detail})` : words.unexpected(fault.detail);
}
