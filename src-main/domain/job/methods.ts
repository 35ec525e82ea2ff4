import { badInput } from '../faults/input-error.ts';
import { usableBox, type Job, type Kind } from './job.ts';
import { distinct, sum } from '../lists.ts';

const MASTER_PRICING = ['best-value', 'long-step', 'weighted-step', 'first-found', 'most-wanted'] as const;
const RESIDUAL_OPTIONS = { pricing: MASTER_PRICING, reduction: ['none', 'factors'] } as const;

const ON_LAYOUTS = { kinds: ['slab', 'roll'], options: {} } as const;
const ON_ROLLS = { kinds: ['roll'], options: {} } as const;
/** The integer models that choose layouts and their order together. */
const STACK_MODELS = {
  yli: ON_LAYOUTS,
  lgsrv: ON_LAYOUTS,
  ci2: ON_LAYOUTS,
  'yli-grouped': ON_LAYOUTS,
  'ci2-grouped': ON_LAYOUTS,
  kantorovich: ON_ROLLS,
  'amv-1': ON_ROLLS,
  'amv-2': ON_LAYOUTS,
};

/** The methods that can be asked for by name, with the choices of each option. The first choice is the default. */
const METHOD_CATALOGUE = {
  auto: { kinds: ['slab', 'roll'], options: {} },
  grasp: { kinds: ['slab'], options: {} },
  'residual-ffd': { kinds: ['roll'], options: RESIDUAL_OPTIONS },
  'residual-greedy': { kinds: ['roll'], options: RESIDUAL_OPTIONS },
  'residual-round-up': { kinds: ['roll'], options: RESIDUAL_OPTIONS },
  mnlpc: {
    kinds: ['roll'],
    options: {
      pricing: ['bounded', 'branch-and-bound', 'linear', 'nonlinear'],
      start: ['shp', 'homogeneous'],
      search: ['random-starts', 'annealing', 'annealing-unconstrained'],
      setup: ['fixed', 'dynamic'],
    },
  },
  ...STACK_MODELS,
} as const satisfies Record<string, { kinds: readonly Kind[]; options: Record<string, readonly string[]> }>;

export type MethodName = keyof typeof METHOD_CATALOGUE;
export type StackModelName = keyof typeof STACK_MODELS;
type OptionsOf<Name extends MethodName> = (typeof METHOD_CATALOGUE)[Name]['options'];

/** A method's options, each with its choice made. */
export type MethodOptions<Name extends MethodName> = {
  [Option in keyof OptionsOf<Name>]: OptionsOf<Name>[Option] extends readonly (infer Choice)[] ? Choice : never;
};

export type MethodOption = { [Name in MethodName]: keyof OptionsOf<Name> }[MethodName];
export type MethodChoice = { [Name in MethodName]: MethodOptions<Name>[keyof OptionsOf<Name>] }[MethodName];

export type RuleLimit =
  | 'several kinds of stock'
  | 'limited stock'
  | 'defects'
  | 'a limit on stations'
  | 'matched sets'
  | 'a single stage'
  | 'lots'
  | 'choices'
  | 'lengths by the metre'
  | 'cut-outs'
  | 'outlines';
export type SizeLimit = `${number} variables and constraints` | `${number} layouts or more`;
/** Why a method cannot plan a job. */
export type MethodLimit = RuleLimit | SizeLimit;

/** A method as it is asked for. Options that are left out take their default. */
export interface MethodRequest {
  name: string;
  options?: Record<string, string>;
}

export const METHOD_NAMES = Object.keys(METHOD_CATALOGUE) as MethodName[];
export const isMethodName = (name: string): name is MethodName => Object.hasOwn(METHOD_CATALOGUE, name);
export const isStackModel = (name: MethodName): name is StackModelName => Object.hasOwn(STACK_MODELS, name);
export const isSizeLimit = (limit: MethodLimit): limit is SizeLimit => /^\d/.test(limit);
export const choicesOf = (name: MethodName): [MethodOption, readonly MethodChoice[]][] =>
  Object.entries(METHOD_CATALOGUE[name].options) as [MethodOption, MethodChoice[]][];
export const suits = (name: MethodName, kind: Kind): boolean =>
  METHOD_CATALOGUE[name].kinds.some((own) => own === kind);

function refuse(field: string, cause: string): never {
  throw badInput(field, cause);
}

/** Fills in the default options. Throws an InputError unless the method and its options exist for this kind of job. */
export function resolveMethod(
  { name, options = {} }: MethodRequest,
  kind: Kind,
): { name: MethodName; options: Record<string, string> } {
  if (!isMethodName(name)) refuse('method', `must be one of ${METHOD_NAMES.join(', ')}, not "${name}"`);
  if (!suits(name, kind)) refuse('method', `${name} does not plan ${kind}s; use auto`);
  const choices = new Map<string, readonly string[]>(choicesOf(name));
  for (const [option, choice] of Object.entries(options)) {
    const known = choices.get(option) ?? refuse(option, `is not an option of the method ${name}`);
    if (!known.includes(choice)) refuse(option, `for ${name} must be one of ${known.join(', ')}, not "${choice}"`);
  }
  return {
    name,
    options: Object.fromEntries([...choices].map(([option, [first]]) => [option, options[option] ?? first])),
  };
}

/**
 * A rule of the job that a method cannot honour. But for GRASP, the published methods know one size of stock, and
 * as much of it as they need. Only the integer models know stacks.
 */
export function limitOf(name: MethodName, job: Job): RuleLimit | undefined {
  if (name === 'auto') return undefined;
  if (job.pieces.some((piece) => piece.lot !== null)) return 'lots';
  if (job.choices.length > 0) return 'choices';
  if (job.pieces.some((piece) => piece.lengths)) return 'lengths by the metre';
  if (job.pieces.some((piece) => piece.cutouts)) return 'cut-outs';
  if (job.stock.some((stock) => stock.outline && stock.quantity > 0)) return 'outlines';
  if (name === 'grasp') return undefined;
  const stock = job.stock.filter(
    (entry) =>
      entry.quantity > 0 &&
      usableBox(job, entry).length > 0 &&
      usableBox(job, entry).width > 0 &&
      job.pieces.some((piece) => piece.material === entry.material),
  );
  if (distinct(stock.map((entry) => entry.material)).length < stock.length) return 'several kinds of stock';
  if (stock.some((entry) => entry.quantity < sum(job.pieces, (piece) => piece.quantity))) return 'limited stock';
  if (stock.some((entry) => entry.defects.length > 0)) return 'defects';
  if (!isStackModel(name))
    return distinct(job.pieces.map((piece) => piece.stack)).length > job.stations ? 'a limit on stations' : undefined;
  if (job.matches.length > 0) return 'matched sets';
  return job.kind === 'slab' && job.saw.stages < 2 ? 'a single stage' : undefined;
}

export function refuseMethod(name: MethodName, limit: MethodLimit): never {
  const why = isSizeLimit(limit) ? `would be too large, with ${limit}` : `cannot honour ${limit}`;
  refuse('method', `${name} ${why}; use auto`);
}

/** As `resolveMethod`, and it also throws if the method cannot honour every rule of the job. */
export function requireMethod(request: MethodRequest, job: Job): ReturnType<typeof resolveMethod> {
  const method = resolveMethod(request, job.kind);
  const limit = limitOf(method.name, job);
  return limit ? refuseMethod(method.name, limit) : method;
}
