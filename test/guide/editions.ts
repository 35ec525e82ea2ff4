import type { Language } from '../../src-main/domain/language.ts';
import type { Unit } from '../../src-main/domain/measures/units.ts';
import * as en from '../../src-main/text/en/screens/index.ts';
import type { Catalogue } from '../../src-renderer/text/index.ts';
import * as pt from '../../src-main/text/pt/screens/index.ts';

export const PICTURES = [
  'settings',
  'stock',
  'order',
  'import',
  'top',
  'plan',
  'seams',
  'sheet',
  'floor',
  'broken',
] as const;
export type Picture = (typeof PICTURES)[number];

/** The guide in one language. */
export interface Edition {
  guide: string;
  /** Of its pictures, in docs/images. */
  folder: string;
  language: Language;
  unit: Unit;
  t: Catalogue;
  /** A customer's spreadsheet, with one bad cell. */
  list: { name: string; rows: string[] };
}

export const EDITIONS: Edition[] = [
  {
    guide: 'docs/guide.md',
    folder: 'en',
    language: 'en',
    unit: 'mm',
    t: en,
    list: {
      name: 'Example Flats.csv',
      rows: [
        'Description,Quantity,Length (mm),Width (mm),Material',
        'Kitchen top,4,2100,600,Black granite',
        'Splash,4,2100,100,Black granite',
        'Vanity top,4,900,500,Carrara marble',
        'Window sill,8,1250,ask,Travertine',
        'Threshold,12,820,150,Black granite',
      ],
    },
  },
  {
    guide: 'docs/guia.md',
    folder: 'pt',
    language: 'pt-BR',
    unit: 'm',
    t: pt,
    list: {
      name: 'Residencial Exemplo.csv',
      rows: [
        'Descrição;Quantidade;Comprimento (m);Largura (m);Material',
        'Bancada da cozinha;4;2,10;0,60;Granito preto',
        'Frontão;4;2,10;0,10;Granito preto',
        'Lavatório;4;0,90;0,50;Mármore Carrara',
        'Peitoril;8;1,25;medir;Travertino',
        'Soleira;12;0,82;0,15;Granito preto',
      ],
    },
  },
];
