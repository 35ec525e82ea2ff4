import type { FaultCode } from '../../../domain/plan/check-layout.ts';
import { isSizeLimit } from '../../../domain/job/methods.ts';
import type { SizeExcess } from '../../../domain/job/job-size.ts';
import type { PrintLimit } from '../../../domain/faults/print-limits.ts';
import { describeChanges } from '../../plan-changes.ts';
import { storage } from '../storage.ts';
import type { failures as english } from '../../en/screens/failures.ts';
import { count, figure } from '../count.ts';
import { methods } from './methods.ts';
import { photos } from './photos.ts';

const FAULTS: Record<FaultCode, string> = {
  'unknown-id': 'ele cita uma peça ou um item de estoque que não existe',
  repeat: 'o número de repetições está errado',
  empty: 'ele não tem nenhuma peça',
  knives: 'ele tem mais peças do que a serra comporta',
  material: 'há uma peça no material errado',
  lot: 'há uma peça no lote errado',
  vein: 'há uma peça girada contra o veio',
  outside: 'uma peça ou um retalho invade o refilo ou passa da borda',
  defect: 'há uma peça sobre um defeito',
  outline: 'uma peça passa do contorno da chapa',
  length: 'um comprimento é menor ou maior do que o pedido',
  choice: 'uma bancada é cortada só em parte, ou de dois jeitos ao mesmo tempo',
  total: 'os comprimentos de uma peça por metro linear não somam o que foi pedido',
  overlap: 'há peças sobrepostas',
  'not-edge-to-edge': 'um corte não vai de borda a borda',
  stages: 'ele pede mais estágios do que a serra faz',
  'not-freed': 'os cortes não soltam uma peça ou um retalho',
  remnant: 'ele guarda um retalho que não vale a pena guardar',
  match: 'um conjunto de veio casado está separado, girado ou desalinhado',
  stock: 'ele usa mais estoque do que há',
  quantity: 'ele não corta as quantidades pedidas',
  stations: 'ele abre mais pilhas do que as estações comportam',
  summary: 'os totais não batem com os esquemas',
};

const MATERIAL_FIELDS = {
  thickness: 'a espessura',
  price: 'o preço',
  standardLength: 'a medida padrão',
  standardWidth: 'a medida padrão',
  trim: 'o refilo',
  remnantLength: 'o comprimento do menor retalho',
  remnantWidth: 'a largura do menor retalho',
};

const RECORDS = {
  order: 'Esse pedido',
  material: 'Esse material',
  stock: 'Esse item de estoque',
  plan: 'Esse plano',
  slab: 'Essa chapa',
  photo: 'Essa foto',
  backup: 'Esse backup',
};

const FEWER = 'Planeje menos peças de cada vez.';
const PRINT_LIMITS: Record<PrintLimit, [what: string, advice: string]> = {
  sheets: ['peças nos esquemas', FEWER],
  dxf: ['peças nos esquemas', FEWER],
  csv: ['peças', FEWER],
  csvText: ['caracteres', 'Encurte os nomes, ou planeje menos peças de cada vez.'],
  labels: ['etiquetas', 'Imprima chapa por chapa, ou planeje menos peças de cada vez.'],
  stockLabels: ['etiquetas', 'Escolha menos linhas.'],
};

function tooLargeAJob({ limit, kind, count: amount, most }: SizeExcess): string {
  const [what, advice] = {
    different: ['peças diferentes', FEWER],
    'one-layout': [`peças em uma só ${kind === 'slab' ? 'chapa' : 'bobina'}`, 'Confira a unidade das medidas.'],
    'all-layouts': ['peças em esquemas diferentes', `Confira a unidade das medidas. ${FEWER}`],
  }[limit];
  return `São ${figure(amount)} ${what}, e o limite é de ${figure(most)}. ${advice}`;
}

export const failures: typeof english = {
  // The screens check what is typed, so these causes are for whoever is asked to help, and stay as they come.
  'invalid-input': ({ problems }) =>
    problems[0]?.excess
      ? tooLargeAJob(problems[0].excess)
      : 'Há um valor inválido ou acima do limite. Detalhe técnico: ' +
        `${problems.map(({ field, cause }) => `${field} ${cause}`.trim()).join('; ')}.`,
  'not-found': ({ what }) =>
    what === 'handler'
      ? 'Esta janela é de outra versão do Slabline. Feche-a e abra de novo.'
      : `${RECORDS[what]} não existe mais. Pode ter havido uma exclusão em outra janela.`,
  'material-in-use': ({ material, orders }) =>
    `Não é possível excluir ${material} enquanto estiver em algum pedido: ${orders.slice(0, 3).join(', ')}` +
    (orders.length > 3 ? ` e mais ${orders.length - 3}.` : '.'),
  'edit-clash': ({ name }) =>
    `${name || 'Este item'} foi alterado em outra janela, por isso a sua alteração não foi salva.`,
  'shop-not-empty': () => 'O exemplo só pode ser aberto em uma marmoraria sem dados.',
  'bad-lines': ({ problems }) =>
    `Corrija ${count(problems.length, problems.some(({ fault }) => fault) ? 'problema' : 'célula')} nos pedidos antes de planejar`,
  'bad-stock': ({ problems }) => `Corrija ${count(problems.length, 'célula')} no estoque antes de planejar`,
  'bad-material-name': ({ material, cause }) =>
    cause === 'missing'
      ? 'Dê um nome ao material antes de planejar'
      : `Há dois materiais chamados ${material}: mude o nome de um`,
  'bad-material': ({ material, column }) => `Corrija ${MATERIAL_FIELDS[column]} de ${material} antes de planejar`,
  'bad-photo': ({ cause }) => photos.faults[cause],
  'nothing-to-plan': ({ kind }) =>
    `Estes pedidos não têm mais peças para cortar de ${kind === 'slab' ? 'chapas' : 'bobinas'}.`,
  'method-unsuited': ({ method, limit }) => {
    const why = isSizeLimit(limit)
      ? `ficaria grande demais para estes pedidos, com ${methods.size(limit)}`
      : `não planeja com ${methods.limits[limit]}`;
    return `O método ${methods.names[method]} ${why}. Escolha ${methods.names.auto} em ${methods.advanced}.`;
  },
  'already-planning': () => 'Já há um plano sendo calculado. Pare-o ou espere terminar.',
  'planning-failed': ({ detail }) => `O cálculo do plano falhou. Detalhe técnico: ${detail}`,
  'solver-lost': ({ trouble, hasPlan }) =>
    [
      {
        crashed: 'O cálculo parou por uma falha.',
        'out-of-memory': 'Faltou memória para o cálculo.',
        hung: 'O cálculo parou de responder.',
      }[trouble],
      hasPlan ? 'Este é o melhor plano encontrado até então, e já foi conferido.' : 'Ainda não havia nenhum plano.',
      trouble === 'out-of-memory' ? 'Planeje menos pedidos de cada vez.' : 'Você pode planejar de novo.',
    ].join(' '),
  'over-stations': ({ layout, open, stations }) =>
    `Nesta ordem, o esquema ${layout} fica com ${open} pilhas abertas para ${count(stations, 'estação', 'estações')}. Mova-o ou restaure a melhor ordem.`,
  'faulty-plan': ({ fault, layout }) =>
    `${layout ? `O esquema ${layout}` : 'Este plano'} não pode ser cortado: ${FAULTS[fault]}. Planeje de novo.`,
  'plan-outdated': ({ changes }) =>
    `Este plano está desatualizado: ${describeChanges('pt-BR', changes)}. Planeje de novo.`,
  'bad-pins': ({ layout }) =>
    layout
      ? `O esquema ${layout} está fixado, mas não pode ser cortado. Corrija-o ou solte-o.`
      : 'Os esquemas fixados abrem mais pilhas do que há estações. Solte alguns.',
  'plan-edited': () => 'Este plano foi alterado em outra janela e não foi liberado. Confira como ele está agora.',
  'plan-frozen': () => 'Este plano já foi liberado e não muda mais.',
  'cannot-release': ({ slabs, most }) =>
    slabs === 0
      ? 'Este plano não corta nada.'
      : `Um plano liberado comporta até ${figure(most)} chapas ou bobinas. Planeje menos pedidos de cada vez.`,
  'on-the-floor': ({ name }) =>
    `Um plano liberado ainda vai cortar ${name || 'este item'}. Conclua ou cancele esse plano antes.`,
  'line-in-production': ({ order, row, isCut }) =>
    `${order}, linha ${row}: ` +
    (isCut
      ? 'já há peças cortadas nesta medida. Adicione uma nova linha.'
      : 'estas peças estão em um plano liberado. Cancele-o antes.'),
  'slab-out-of-turn': ({ number }) => `Não é a vez da chapa ${number}. O plano pode ter avançado em outra janela.`,
  'remnant-in-use': ({ code }) => `Outro plano já pegou o retalho ${code}. Cancele ou desfaça esse plano antes.`,
  'piece-replaced': () => 'Esta peça já foi planejada de novo, por isso continua marcada como quebrada.',
  'labels-need-release': () =>
    'Libere o plano antes de imprimir as etiquetas, pois os códigos seguem a ordem de corte.',
  'bad-label-codes': ({ rows: [{ material, row, cause }, ...others], longest }) =>
    `${material}, linha ${row}: ${cause === 'missing' ? 'falta o código' : `o código passa de ${longest} caracteres`}, por isso a etiqueta não sai.` +
    (others.length > 0 ? ` Corrija também o código de mais ${count(others.length, 'linha')}.` : ''),
  'too-much-to-print': ({ limit, count: amount, most }) => {
    const [what, advice] = PRINT_LIMITS[limit];
    return `São ${figure(amount)} ${what}, e um arquivo comporta até ${figure(most)}. ${advice}`;
  },
  'printing-failed': ({ trouble, detail }) =>
    trouble === 'out-of-memory'
      ? 'Faltou memória para gerar o arquivo. Nada foi alterado. Planeje menos pedidos de cada vez, ou imprima as etiquetas chapa por chapa.'
      : `Não foi possível gerar o arquivo. Nada foi alterado, e você pode tentar de novo. Detalhe técnico: ${detail}`,
  'bad-backup': ({ cause }) => `${storage.badBackup[cause]}. Seus dados não foram alterados.`,
  'damaged-data': ({ folder }) =>
    `Os dados da marmoraria estão danificados, e o Slabline parou de alterá-los. Restaure um backup em Configurações, ou abra o Slabline de novo para ver como fazer. Os backups ficam em ${folder}.`,
  'data-in-use': () => storage.dataInUse,
  'data-restored': () => 'Um backup foi restaurado nesse meio-tempo, por isso isto não foi salvo. Recarregue a janela.',
  storage: storage.fault,
  internal: ({ detail }) => `Algo deu errado no Slabline. Detalhe técnico: ${detail}`,
  forbidden: () => 'O Slabline não reconheceu esta janela. Recarregue a página.',
  'too-large': ({ limitBytes }) => `É grande demais para salvar: o limite é de ${Math.round(limitBytes / 1e6)} MB.`,
  unreachable: () => 'O Slabline não responde.',
};
