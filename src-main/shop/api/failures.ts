import type { FailureCode, FailureParams } from '../../domain/faults/failures.ts';

export type { FailureCode, FailureParams };

/** `message` is the failure worded in English. */
export type Failure = { [C in FailureCode]: { code: C; params: FailureParams[C]; message: string } }[FailureCode];
export type Result<T> = { ok: true; value: T } | { ok: false; error: Failure };
