import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { range } from '../../src-main/domain/lists.ts';
import { Random } from '../../src-main/engine/model/random.ts';
import { slabJob } from '../support/jobs.ts';
import { workbook, zipOf } from '../support/workbook.ts';
import { now, report, runOn } from './measure.ts';

function rowsOf(count) {
  const random = new Random(1);
  const metres = (least, span) => (least + random.below(span)) / 100;
  const rows = range(count).map((at) => [
    `Peça ${at}`,
    1 + random.below(4),
    metres(30, 220),
    metres(10, 80),
    'Preto',
    `${at % 90}`,
  ]);
  return [['Descrição', 'Qtde', 'Comp. (m)', 'Larg. (m)', 'Material', 'Pedido'], ...rows];
}
const csvOf = (count) =>
  rowsOf(count)
    .map((cells) => cells.join(';').replaceAll('.', ','))
    .join('\r\n');

/** Seconds from start to exit. With no `rows`, the file must be refused. */
function timeImport(content, rows) {
  const folder = mkdtempSync(join(tmpdir(), 'slabline-bench-'));
  try {
    const path = join(folder, 'list');
    writeFileSync(path, content);
    const start = now();
    const { status, stdout, stderr } = spawnSync(process.execPath, ['dist/slabline.js', 'import', path, '--json'], {
      maxBuffer: 1e8,
    });
    const seconds = now() - start;
    if (rows ? status !== 0 || JSON.parse(stdout).pieces.length !== rows : status !== 2)
      throw new Error(`exit ${status}: ${stderr}`);
    return seconds;
  } finally {
    rmSync(folder, { recursive: true });
  }
}

export function importing() {
  for (const count of [10_000, 50_000]) {
    const target = count === 10_000 ? { most: 2 } : {};
    report(`${count} rows of CSV`, timeImport(csvOf(count), count), 's', target);
    report(`${count} rows of xlsx`, timeImport(workbook({ rows: rowsOf(count) }), count), 's', target);
  }
  report('Refusing 400,000 rows', timeImport(csvOf(400_000)), 's', { most: 2 });
  report('Refusing 200 MB zipped', timeImport(zipOf({ 'xl/workbook.xml': Buffer.alloc(2e8) })), 's', { most: 2 });
}

/** The first plan of slab jobs at their limits. */
export async function largestJobs() {
  const random = new Random(1);
  const pieces = (count, quantity) =>
    range(count).map(() => ({ length: 200 + random.below(2000), width: 50 + random.below(700), quantity }));
  for (const [name, own] of [
    ['20 pieces, a million of each', pieces(20, 1e6)],
    ['20,000 different pieces', pieces(20_000, 1)],
    ['100,000 different pieces', pieces(100_000, 1)],
    ['250,000 pieces on one slab', [{ length: 4, width: 4, quantity: 250_000 }]],
  ]) {
    const { seconds, megabytes } = await runOn('plan', slabJob([{ length: 2900, width: 1800 }], own), 0);
    report(`${name}: first plan`, seconds, 's');
    report('  memory', megabytes, 'MB');
  }
}
