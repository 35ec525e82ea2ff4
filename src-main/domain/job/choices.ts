import { onceEach } from '../lists.ts';
import type { Choice, Job, Option, Piece } from './job.ts';

export interface Membership {
  choice: Choice;
  option: Option;
}

const memberships = onceEach(
  (choices: Choice[]) =>
    new Map(
      choices.flatMap((choice) =>
        choice.options.flatMap((option) => option.pieces.map((id): [string, Membership] => [id, { choice, option }])),
      ),
    ),
);

/** The option that a piece belongs to, if it is not wanted in any case. */
export const optionOf = ({ choices }: Pick<Job, 'choices'>, piece: string): Membership | undefined =>
  choices.length > 0 ? memberships(choices).get(piece) : undefined;

/** `made` holds the ids of the pieces that are cut. More than one option of a choice is a fault. */
export const begunOptions = ({ options }: Choice, made: ReadonlyMap<string, unknown>): Option[] =>
  options.filter(({ pieces }) => pieces.some((id) => made.has(id)));

/** The pieces of the options that are begun, or of a choice's first one, and all that are in no option. */
export function wantedPieces(job: Job, made: ReadonlyMap<string, unknown> = new Map()): Piece[] {
  if (job.choices.length === 0) return job.pieces;
  const wanted = new Set(job.choices.map((choice) => begunOptions(choice, made).at(0) ?? choice.options[0]));
  return job.pieces.filter(({ id }) => {
    const own = optionOf(job, id);
    return !own || wanted.has(own.option);
  });
}

/** The job with other pieces in place of its own, and without the matches and options that lose a piece by that. */
export function withPieces(job: Job, pieces: Piece[]): Job {
  const ids = new Set(pieces.map(({ id }) => id));
  const isWhole = (group: { pieces: string[] }): boolean => group.pieces.every((id) => ids.has(id));
  return {
    ...job,
    pieces,
    matches: job.matches.filter(isWhole),
    veinBreaks: job.veinBreaks.filter(isWhole),
    choices: job.choices
      .map((choice) => ({ ...choice, options: choice.options.filter(isWhole) }))
      .filter(({ options }) => options.length > 0),
  };
}

/** The job with some of its choices narrowed to one option each. Every plan of it is a plan of the job. */
export function narrowedTo(job: Job, options: readonly Option[]): Job {
  const settled = new Set(job.choices.filter((choice) => choice.options.some((own) => options.includes(own))));
  const isKept = ({ id }: Piece): boolean => {
    const own = optionOf(job, id);
    return !own || !settled.has(own.choice) || options.includes(own.option);
  };
  return settled.size === 0 ? job : withPieces(job, job.pieces.filter(isKept));
}
