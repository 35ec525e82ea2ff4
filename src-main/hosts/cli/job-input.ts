import { badInput } from '../../domain/faults/input-error.ts';
import type { Job } from '../../domain/job/job.ts';
import { jobSchema, parseJob } from '../../domain/job/job-file.ts';
import { findUnknownFields } from '../../domain/job/unknown-fields.ts';
import { isListName, parseJsonFile, readInput, warn } from './files.ts';
import { listFlagsIn, type JobFlags, type ListFlags } from './list-flags.ts';

/** Unknown fields are named first, since a misspelt one is often why another is missing. */
export function readJobFile(path: string, bytes = readInput(path)): Job {
  return parseJsonFile(path, bytes, (data) => {
    const warnings = findUnknownFields(jobSchema, data).map(({ field, count, nearest }) => {
      const name = JSON.stringify(field.slice(0, 100));
      return `unknown field ${name}${count > 1 ? ` (and ${count - 1} more)` : ''} is ignored; the nearest known name is "${nearest}"`;
    });
    warn(path, warnings);
    return parseJob(data);
  });
}

/** In any encoding, and whatever the file is called. */
const startsAsJson = (bytes: Buffer): boolean =>
  /^[\s\0\xef\xbb\xbf\xfe\xff]*\{/.test(bytes.toString('latin1', 0, 1000));

/** The job of a job file, or of a piece list and its flags. The list's readers are loaded only for a list. */
export async function readJobOrList(path: string, flags: ListFlags & JobFlags): Promise<Job> {
  const bytes = readInput(path);
  const given = listFlagsIn(flags);
  const isList = !startsAsJson(bytes) && !/\.json$/i.test(path) && (isListName(path) || given.length > 0);
  if (isList) return (await import('./list-job.ts')).jobFromList(path, bytes, flags);
  if (given.length === 0) return readJobFile(path, bytes);
  const cause = `a job file states its own stock, saw and sizes, so it takes no ${given.join(' or ')}; those are for a CSV or xlsx list`;
  throw badInput(path, cause);
}
