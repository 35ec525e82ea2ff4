import { expect, test } from 'vitest';
import { Scanner } from '../../src-renderer/app/scanner.ts';

/** The codes that are read, and the presses that get through to the screen. */
function hear(keys: string[], gap: number) {
  const scanner = new Scanner();
  return keys.flatMap((key, index) => {
    const { taken, code } = scanner.hear(key, index * gap);
    return code ?? (!taken && [' ', 'Enter', 'Tab'].includes(key) ? `pressed ${key}` : []);
  });
}

test.each<[string, string[], number, string[]]>([
  ['a scan', ['Shift', ...'P1-2-3', 'Enter'], 10, ['P1-2-3']],
  ['a code with a space', [...'AB 7', 'Enter'], 10, ['AB 7']],
  ['a scan that ends in Tab', [...'S-17', 'Tab'], 10, ['S-17']],
  ['a scan that ends in two Enters', [...'S-17', 'Enter', 'Enter'], 10, ['S-17']],
  ['a press after a scan', [...'S-17', 'Enter', 'Enter'], 200, ['S-17', 'pressed Enter']],
  ['plain presses', [' ', 'Enter', 'Tab'], 10, ['pressed  ', 'pressed Enter', 'pressed Tab']],
  ['a press well after a stray letter', ['b', 'Enter'], 1000, ['pressed Enter']],
  ['a run of presses after a stray letter', ['b', ' ', ' ', ' '], 400, ['pressed  ', 'pressed  ']],
])('%s', (_, keys, gap, heard) => {
  expect(hear(keys, gap)).toEqual(heard);
});
