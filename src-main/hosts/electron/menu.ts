import type { MenuItemConstructorOptions } from 'electron';
import type { Language } from '../../domain/language.ts';

type Item = MenuItemConstructorOptions;

const menu = (label: string, items: Partial<Record<NonNullable<Item['role']>, string>>): Item => ({
  label,
  submenu: Object.entries(items).map(([role, label]) => ({ role: role as Item['role'], label })),
});

// Electron words its roles in English only. Without the Edit menu's roles, copy and paste do nothing on macOS.
const MENUS: Record<Language, (isMac: boolean) => Item[]> = {
  en: (isMac) =>
    ([isMac ? 'appMenu' : 'fileMenu', 'editMenu', 'viewMenu', 'windowMenu'] as const).map((role) => ({ role })),
  'pt-BR': (isMac) => [
    isMac
      ? menu('Slabline', { about: 'Sobre o Slabline', hide: 'Ocultar o Slabline', quit: 'Encerrar o Slabline' })
      : menu('Arquivo', { quit: 'Sair' }),
    menu('Editar', {
      undo: 'Desfazer',
      redo: 'Refazer',
      cut: 'Recortar',
      copy: 'Copiar',
      paste: 'Colar',
      selectAll: 'Selecionar tudo',
    }),
    menu('Exibir', {
      reload: 'Recarregar',
      resetZoom: 'Tamanho real',
      zoomIn: 'Aumentar',
      zoomOut: 'Diminuir',
      togglefullscreen: 'Tela cheia',
    }),
    menu('Janela', { minimize: 'Minimizar', close: 'Fechar' }),
  ],
};

export const menuIn = (language: Language, platform: NodeJS.Platform): Item[] => MENUS[language](platform === 'darwin');
