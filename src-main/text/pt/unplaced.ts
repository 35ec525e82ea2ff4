import { NEW_LOT } from '../../domain/job/job.ts';
import type { UnplacedCode } from '../../domain/plan/plan.ts';
import type { Facts } from '../en/unplaced.ts';

const WAITS = 'O pedido aguarda estoque: não se achou como terminá-lo junto com os pedidos que vêm antes';

export function unplaced({ kind, piece, size, set, limit, ...cause }: Facts): Record<UnplacedCode, string> {
  const lot = piece.lot === NEW_LOT ? ' a comprar' : piece.lot ? ` do lote ${piece.lot}` : '';
  const which = `${piece.material && ` de ${piece.material}`}${lot}`;
  const noun = kind === 'slab' ? 'chapa' : 'bobina';
  const [stock, stocks] = [`${noun}${which}`, `${noun}s${which}`];
  const subject = set ? `O conjunto de veio casado de ${size}` : `A peça de ${size}`;
  const ending = set ? 'o' : 'a';
  const exceeds = (how: string): string =>
    `${subject} é ${how} que qualquer ${stock}${cause.afterTrim ? ' depois do refilo' : ''}` +
    (cause.fitsTurned ? '; caberia contra o veio' : '');
  const instead =
    cause.unused &&
    {
      suitable: `${subject} ficou de fora porque o tempo da busca acabou: caberia em uma ${stock} não usada. Planeje de novo com mais tempo`,
      'other-lot': `${subject} não tem lugar no lote de que deve sair, mas caberia em outro lote`,
    }[cause.unused];
  return {
    'no-material': 'A peça não tem material',
    'no-stock': instead ?? `Não há ${stock} em estoque`,
    'too-long': exceeds(`mais comprid${ending}`),
    'too-wide': exceeds(`mais larg${ending}`),
    'too-large': exceeds('maior'),
    knives: `O conjunto de veio casado tem ${set?.pieces} peças, e o limite por esquema é ${limit}`,
    stations: `O conjunto de veio casado vai para ${set?.stacks} pilhas de uma vez, e as estações comportam ${limit}`,
    defects: `${subject} pega um defeito em toda ${stock} em que caberia`,
    stages: `${subject} não sai com os estágios de corte da serra`,
    'no-room':
      (cause.waits ? WAITS : instead) ??
      `Não sobra espaço para ${size} nas ${stocks} em estoque; adicione estoque${limit ? ' ou estações' : ''}`,
    'set-aside': 'A peça foi tirada do plano à mão',
    'other-part': 'A peça só é cortada junto com outras partes, e uma delas não pode ser cortada',
  };
}
