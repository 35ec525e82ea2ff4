import { wordSet, type Meaning } from './header-names.ts';

const VEIN = wordSet('vein veins veined veining grain grained grains veio veios veta vetas veteado fibra fibras');
const TURN = wordSet(
  'rotate rotated rotation rotating rotatable rot turn turned turning girar gira giro girada rotacao rotacionar ' +
    'rotaciona rodar virar rotar rotacion',
);
const ORIENTATION = wordSet('orientation direction dir orientacao sentido direcao orientacion direccion');
const AGREES = wordSet(
  'follow follows respect respects keep match matched matching matters has with along consider use can may allow ' +
    'allowed allows enable enabled ok be to 90 degrees y n yes s sim seguir segue sigue respeita respeitar respeta ' +
    'respetar manter mantem mantener obedece obedecer considerar considera casar tem possui com con tiene pode puede ' +
    'permite permitir permitida permitido aceita se graus wood stone pedra madeira material part piece peca pieza',
);
const DENIES = wordSet('no not non never cannot dont don without ignore ignorar ignora nao sem sin proibido proibida');
const LOCKS = wordSet(
  'lock locked fix fixed prevent disable disabled travar trava travada travado bloquear bloqueada bloqueado fixa fixo fija fijo',
);
const FREES = wordSet('free any livre libre');
/** As in "Grain yes/no", where the "no" denies nothing. */
const ANSWERS = /\b(yes no|sim nao|si no)\b/;

/** A header about the vein or about turning, in the sense that "yes" has under it: "Respeita veio", "Do not rotate". */
export function turningIn(all: string[]): Extract<Meaning, 'vein' | 'rotate'> | undefined {
  const words = all.join(' ').replace(ANSWERS, '').split(' ').filter(Boolean);
  const has = (set: Set<string>): boolean => words.some((word) => set.has(word));
  const known = [VEIN, TURN, ORIENTATION, AGREES, DENIES, LOCKS, FREES];
  if (!words.every((word) => known.some((set) => set.has(word))) || (has(VEIN) && has(TURN))) return undefined;
  if (has(DENIES) && (has(LOCKS) || has(FREES))) return undefined;
  if (has(TURN)) return has(DENIES) || has(LOCKS) ? 'vein' : 'rotate';
  if (has(VEIN) || (has(ORIENTATION) && words.some((word) => !ORIENTATION.has(word))))
    return has(DENIES) || has(FREES) ? 'rotate' : 'vein';
  return undefined;
}

/** One of the two edges along a side, which is named by its initial. */
export interface SideEdge {
  initial: string;
  isSecond: boolean;
  /** Its header is "L1" and no more. */
  isBare: boolean;
}

const EDGE = wordSet(
  'edge edges edging edgeband edgebanding eb band banding tape polish polished borda bordas bordo fita fitas polimento ' +
    'acabamento borde canto cantos tapacanto cubrecanto',
);
const SIDE_EDGE =
  /^(l|length|long|largo|longitud|larg|largura|w|width|c|comp|comprimento|a|alt|altura|ancho|anchura|h|height) ?([12])$/;

/** The words beside those that say "edge", or null if none does. */
export function besideEdge(words: string[]): string | null {
  return words.some((word) => EDGE.has(word)) ? words.filter((word) => !EDGE.has(word)).join(' ') : null;
}

/** "Fita C1", "Edge banding W2", "Comprimento da borda 2". */
export function sideEdgeIn(words: string[]): SideEdge | undefined {
  const beside = besideEdge(words);
  const [, side, number] = SIDE_EDGE.exec(beside ?? words.join(' ')) ?? [];
  if (!side || (beside === null && side.length > 1)) return undefined;
  return { initial: side[0], isSecond: number === '2', isBare: beside === null };
}
