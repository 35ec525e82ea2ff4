import { pieceOf, type Job, type Kind, type Piece } from '../domain/job/job.ts';
import type { Language } from '../domain/language.ts';
import type { Unplaced, UnplacedCause, UnplacedCode } from '../domain/plan/plan.ts';
import { showSize } from '../domain/measures/show-size.ts';
import type { Notation } from '../domain/measures/units.ts';

interface Facts extends Omit<UnplacedCause, 'size'> {
  kind: Kind;
  piece: Piece;
  size: string;
}

function english({ kind, piece, size, set, limit, ...cause }: Facts): Record<UnplacedCode, string> {
  const stock = `${piece.lot ? `lot ${piece.lot} ` : ''}${piece.material} ${kind}`.trim();
  const subject = set ? `Its matched set of ${size}` : size;
  const exceeds = (how: string): string =>
    `${subject} is ${how} than any ${stock}${cause.afterTrim ? ' after trim' : ''}` +
    (cause.fitsTurned ? '; it would fit across the vein' : '');
  const instead =
    cause.unused &&
    {
      suitable: `${subject} is left out, though an unused ${stock} would hold it; plan again with more time`,
      'other-lot': `${subject} finds no room in the lot that it is kept within, though another lot would hold it`,
    }[cause.unused];
  return {
    'no-material': 'It names no material',
    'no-stock': instead ?? `There is no ${stock} in stock`,
    'too-long': exceeds('longer'),
    'too-wide': exceeds('wider'),
    'too-large': exceeds('larger'),
    knives: `Its matched set has ${set?.pieces} pieces, and a layout takes ${limit}`,
    stations: `Its matched set feeds ${set?.stacks} stacks at once, and the stations hold ${limit}`,
    defects: `${subject} meets a defect on every ${stock} that is large enough`,
    stages: `${subject} cannot be cut free within the saw's stages`,
    'no-room': instead ?? `The ${stock}s in stock leave no room for ${size}; add stock${limit ? ' or stations' : ''}`,
    'set-aside': 'It was taken out of the plan by hand',
  };
}

function portuguese({ kind, piece, size, set, limit, ...cause }: Facts): Record<UnplacedCode, string> {
  const which = `${piece.material && ` de ${piece.material}`}${piece.lot ? ` do lote ${piece.lot}` : ''}`;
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
      suitable: `${subject} ficou de fora, mas caberia em uma ${stock} não usada; planeje de novo com mais tempo`,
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
      instead ??
      `Não sobra espaço para ${size} nas ${stocks} em estoque; adicione estoque${limit ? ' ou estações' : ''}`,
    'set-aside': 'A peça foi tirada do plano à mão',
  };
}

const REASONS: Record<Language, typeof english> = { en: english, 'pt-BR': portuguese };

/** Why a piece is unplaced. A plan from an earlier version or another program has only its English `reason`. */
export function describeUnplaced(
  job: Job,
  { piece, cause, reason = '' }: Pick<Unplaced, 'piece' | 'cause'> & { reason?: string },
  language: Language,
  notation: Notation,
): string {
  if (!cause) return reason;
  const size = showSize(job.kind, cause.size, notation);
  return REASONS[language]({ ...cause, kind: job.kind, piece: pieceOf(job, piece), size })[cause.code];
}
