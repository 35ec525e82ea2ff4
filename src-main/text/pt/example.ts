import type { Language } from '../../domain/language.ts';

const PORTUGUESE = {
  'Carrara marble': 'Mármore Carrara',
  'Black granite': 'Granito preto',
  Travertine: 'Travertino',
  'Granite skirting 100': 'Rodapé de granito 10 cm',
  'Rack 1': 'Cavalete 1',
  'Rack 2': 'Cavalete 2',
  'Rack 3': 'Cavalete 3',
  'Rack 4': 'Cavalete 4',
  'Bin A': 'Baia A',
  'Bin B': 'Baia B',
  'Shelf 1': 'Prateleira 1',
  'Shelf 2': 'Prateleira 2',

  'Example Kitchens': 'Cozinhas Exemplo',
  'Example Hotel': 'Hotel Exemplo',
  'Example Builders': 'Construtora Exemplo',
  'Example Café': 'Café Exemplo',
  'Example Show Flat': 'Decorado Exemplo',
  'Example Spa': 'Spa Exemplo',
  'Example House': 'Casa Exemplo',
  'The sink and hob openings are cut on site.': 'Os recortes da cuba e do cooktop são feitos na obra.',

  'Sink top': 'Bancada da pia',
  'Hob top': 'Bancada do cooktop',
  Island: 'Ilha',
  'Sink splash': 'Frontão da pia',
  'Hob splash': 'Frontão do cooktop',
  'Island leg': 'Lateral da ilha',
  'Vanity top': 'Lavatório',
  'Vanity splash': 'Frontão do lavatório',
  Apron: 'Saia',
  'Shower shelf': 'Prateleira do box',
  Tread: 'Pisada',
  Riser: 'Espelho',
  Landing: 'Patamar',
  'Hall skirting': 'Rodapé do hall',
  'Landing skirting': 'Rodapé do patamar',
  'Step skirting': 'Rodapé do degrau',
  Counter: 'Balcão',
  'Back bar': 'Bancada de apoio',
  'Table top': 'Tampo de mesa',
  'Counter skirting': 'Rodapé do balcão',
  'Wall skirting': 'Rodapé da parede',
  'Bath surround': 'Borda da banheira',
  'Window sill': 'Peitoril',
  Threshold: 'Soleira',
  Bench: 'Banco',
  'Wall panel': 'Painel de parede',
  'Niche shelf': 'Prateleira do nicho',
  'Reception top': 'Tampo da recepção',
  Kitchen: 'Cozinha',
  Sink: 'Cuba',
  Hob: 'Cooktop',
  Skirting: 'Rodapé',
};

/** The example is written in these alone, so that one with no translation fails the type check. */
export type ExampleWords = keyof typeof PORTUGUESE;
export type Translate = (words: ExampleWords) => string;

const TRANSLATE: Record<Language, Translate> = { en: (words) => words, 'pt-BR': (words) => PORTUGUESE[words] };

export const exampleIn = (language: Language): Translate => TRANSLATE[language];
