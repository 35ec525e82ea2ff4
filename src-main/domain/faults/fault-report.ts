/** Fields of our errors and Node's that hold one of a fixed set of words. */
const KEYWORD_FIELDS = ['code', 'syscall', 'cause', 'trouble', 'fault', 'step', 'unfitness'];
/** Fields that hold more of the same. */
const NESTED_FIELDS = ['failure', 'params', 'fault'];
/** The language and SQLite word these, so their messages hold a shop's data only between quotes. */
const PLAIN_ERRORS = ['TypeError', 'RangeError', 'ReferenceError', 'SqliteError'];
/** V8's form of a stack frame, and that of Firefox and Safari. */
const FRAME = /^\s+at |@.*:\d+$/;
const MOST_CAUSES = 3;

export const keywordsOf = (source: object): string[] =>
  Object.entries(source).flatMap(([field, value]: [string, unknown]) => {
    if (typeof value === 'object' && value && NESTED_FIELDS.includes(field)) return keywordsOf(value);
    return typeof value === 'string' && KEYWORD_FIELDS.includes(field) && /^[\w-]{1,40}$/.test(value) ? [value] : [];
  });

/**
 * An error as a log may hold it. Messages can name customers, pieces and files, so most are left out: the stack
 * leads to the line that worded them.
 */
export function reportFault(error: unknown, causesLeft = MOST_CAUSES): string {
  if (!(error instanceof Error)) return `A thrown ${typeof error}`;
  const { name, message, stack = '', cause } = error;
  const said = PLAIN_ERRORS.includes(name) ? [message.replace(/['"`].*['"`]/s, '…')] : [];
  const frames = stack
    .replace(message, '')
    .split('\n')
    .filter((line) => FRAME.test(line));
  const causes = cause instanceof Error && causesLeft > 0 ? [`Caused by ${reportFault(cause, causesLeft - 1)}`] : [];
  return [[name, ...keywordsOf(error), ...said].join(': '), ...frames, ...causes].join('\n');
}
