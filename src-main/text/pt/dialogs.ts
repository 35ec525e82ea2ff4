import type { dialogs as english } from '../en/dialogs.ts';
import { storage } from './storage.ts';

const UNFIT = {
  foreign: 'ele está danificado ou é de outro programa',
  newer: 'ele foi gravado por uma versão mais nova, então atualize o Slabline',
  damaged: 'ele está danificado',
  unmigratable: 'ele não pode ser atualizado para esta versão',
};
const STEPS = {
  folder: 'Não foi possível usar a pasta de dados',
  backup: 'Os dados não foram alterados: esta versão precisa atualizá-los, e não foi possível fazer antes um backup em',
  file: 'Não foi possível abrir',
};

export const dialogs: typeof english = {
  cannotStart: 'Não foi possível iniciar o Slabline',
  unusable: ({ file, unfitness, isMissing }) =>
    isMissing
      ? `O arquivo ${file} não existe mais, mas havia uma marmoraria nesta pasta.`
      : `O arquivo ${file} não foi alterado: ${UNFIT[unfitness]}.`,
  unreachable: ({ step, path, fault }) => `${STEPS[step]} ${path}. ${storage.fault(fault)}`,
  unexpected: (detail) => `Ocorreu um erro inesperado. Detalhe técnico: ${detail}`,
  restore: {
    title: 'O Slabline não consegue abrir os dados',
    offer: (contents) =>
      `${storage.contents(contents)} Ao restaurá-lo, o arquivo atual, se houver, fica guardado com os backups.`,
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
