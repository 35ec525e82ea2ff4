import type { Catalogue } from '../../screens.ts';
import { figure } from '../count.ts';

const ofRow = (code: string): string => (code ? `de ${code}` : 'desta linha');

export const photos: Catalogue['photos'] = {
  title: 'Foto',
  add: 'Incluir',
  open: 'Abrir',
  hint: 'Aparece em escala sob o esquema. Também dá para soltar a foto sobre a linha.',
  of: (code, size) => `Foto ${ofRow(code)} · ${size}`,
  empty: {
    title: 'Solte aqui uma foto da chapa',
    advice: 'Tire de frente, com os quatro cantos aparecendo.',
  },
  formats: (side) => `JPEG, PNG ou WebP. Uma foto grande é reduzida para ${figure(side)} pixels no lado maior.`,
  choose: 'Escolher foto…',
  replace: 'Outra foto…',
  reading: 'Lendo a foto…',
  advice: 'Arraste cada marca até um canto da chapa. A marca 1 é o canto superior esquerdo no plano.',
  keys: 'Tab vai até uma marca. As setas a movem, e mais rápido com Shift.',
  marking: 'A foto, com os cantos da chapa',
  corners: ['Canto superior esquerdo', 'Canto superior direito', 'Canto inferior direito', 'Canto inferior esquerdo'],
  at: (x, y) => `${x} pixels da esquerda, ${y} de cima`,
  result: 'Como aparece no plano',
  turnLeft: 'Girar à esquerda',
  turnRight: 'Girar à direita',
  save: 'Salvar foto',
  remove: 'Remover foto',
  removed: (code) => `A foto ${ofRow(code)} foi removida.`,
  replaced: (code) => `A foto ${ofRow(code)} foi trocada.`,
  faults: {
    crossed:
      'O contorno se cruza ou tem um canto para dentro. Ponha as marcas nos cantos, de 1 a 4 em sentido horário.',
    mirrored: 'As marcas estão em sentido anti-horário, o que espelharia a pedra. Troque as marcas 2 e 4 de lugar.',
    degenerate: 'As marcas estão juntas demais, ou quase em linha. Ponha cada uma em um canto da chapa.',
    'not-jpeg': 'A foto não é um arquivo JPEG inteiro. Inclua de novo.',
    'no-slab': 'Só uma chapa com comprimento e largura pode ter foto. Preencha as medidas primeiro.',
  },
  doubts: {
    turned: 'A forma marcada só combina com a chapa se girar um quarto de volta. Gire à esquerda ou à direita.',
    stretched: 'A forma marcada está longe das proporções da chapa. Confira os cantos e as medidas da linha.',
  },
  shared: (quantity) =>
    `A foto mostra uma chapa, mas vale para ${quantity === Infinity ? 'todas as' : `as ${figure(quantity)}`} unidades desta linha. Ponha a chapa em uma linha só dela.`,
  resized: (size) => `Os cantos foram marcados para a medida ${size}. Abra a foto e confira.`,
  released: 'Um plano liberado reservou esta chapa, e mantém a foto que ela tinha na liberação.',
  lay: 'Posicione como na foto',
  refusals: {
    heic: (name) =>
      `${name} é uma foto HEIC, que o Slabline não lê. Exporte como JPEG. No iPhone, Ajustes → Câmera → Formatos → Mais Compatível tira fotos em JPEG.`,
    format: (name) => `${name} não é uma imagem JPEG, PNG ou WebP. Salve em um desses formatos e inclua de novo.`,
    damaged: (name) =>
      `Não foi possível ler ${name}: o arquivo está danificado ou tem pixels demais. Copie de novo, ou exporte uma foto menor.`,
    large: (name, megabytes) => `${name} tem mais de ${megabytes} MB. Exporte uma cópia menor.`,
    small: (name, pixels) =>
      `${name} tem menos de ${pixels} pixels em um lado, pouco para mostrar a pedra. Use a foto original.`,
  },
  lost: 'Não foi possível ler a foto guardada. Escolha outra.',
  onePhoto: 'Solte uma foto de cada vez.',
  drop: 'Solte a foto sobre a linha da chapa',
  dropOn: (code) => `Solte para incluir a foto ${ofRow(code)}`,
  needsRow: 'Solte a foto sobre a linha de uma chapa com comprimento e largura, ou use Incluir na coluna Foto.',
};
