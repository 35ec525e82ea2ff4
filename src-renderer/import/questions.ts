import type { Question } from '../../src-main/domain/import/reading.ts';
import { UNITS } from '../../src-main/domain/measures/units.ts';
import { format, t } from '../text/index.ts';
import { columnTitle, describeCell, onSheet, sheetNames } from './describe.ts';
import type { ListDraft } from './list-draft.svelte.ts';

export interface Asked {
  text: string;
  answers: [label: string, choose: () => void][];
}

function askMark(list: ListDraft, question: Question & { code: 'decimal-mark' }): Asked {
  const words = t.importing.questions.mark;
  const [, whole = '', mark = '.', part = ''] = /(\d+)([.,])(\d{3})(?!\d)/.exec(question.value) ?? [];
  const fraction = `${whole}${mark}${part}`.replace(/[.,]?0*$/, '');
  const [same, other] = mark === '.' ? (['.', ','] as const) : ([',', '.'] as const);
  return {
    text: `${describeCell(list, question)} ${words.ask[same]}`,
    answers: [
      [words.thousands(whole + part), () => list.choose({ decimalMark: other })],
      [words.decimals(fraction), () => list.choose({ decimalMark: same })],
    ],
  };
}

function askUnit(list: ListDraft, question: Question & { code: 'unit' }): Asked {
  const { questions: words, units } = t.importing;
  const { assumed, length, likely } = question;
  const others = (likely.length > 0 ? likely : UNITS).filter((unit) => unit !== assumed);
  const keep = (): void => list.choose({ acceptSizes: true, ...(assumed !== 'ft' && { unit: assumed }) });
  return {
    text: `${describeCell(list, question)} ${words.unit(units[assumed], format.lengthWithUnit(length))}`,
    answers: [
      ...others.map((unit): Asked['answers'][number] => [words.inUnit(units[unit]), () => list.setUnit(unit)]),
      [words.keepUnit(units[assumed]), keep],
    ],
  };
}

/** A reader's question in plain words, with what each answer does. */
export function ask(list: ListDraft, question: Question): Asked {
  const { questions: words, roles } = t.importing;
  switch (question.code) {
    case 'decimal-mark':
      return askMark(list, question);
    case 'unit':
      return askUnit(list, question);
    case 'odd-size':
      return {
        text: `${describeCell(list, question)} ${words.oddSize(format.lengthWithUnit(question.length))}`,
        answers: [
          [words.sizesMeant, () => list.choose({ acceptSizes: true })],
          [t.importing.leaveOut, () => list.setRows([question], 'skip')],
        ],
      };
    case 'total-or-piece':
      return {
        text: `${describeCell(list, question)} ${words.total}`,
        answers: [
          [words.isTotal, () => list.setRows([question], 'skip')],
          [words.isRow, () => list.setRows([question], 'read')],
        ],
      };
    case 'column-role': {
      const { sheet, column, role } = question;
      return {
        text: onSheet(list, sheet, words.role(columnTitle(list, sheet, column), roles[role])),
        answers: [
          [words.readAs(roles[role]), () => list.setRole(sheet, column, role)],
          [words.ignore, () => list.setRole(sheet, column, null)],
        ],
      };
    }
    case 'column-unread': {
      const { sheet, column } = question;
      return {
        text: onSheet(list, sheet, words.unread(columnTitle(list, sheet, column))),
        answers: [[words.ignore, () => list.setRole(sheet, column, null)]],
      };
    }
    case 'columns':
      return {
        text: onSheet(list, question.sheet, words.columns),
        answers: [[words.columnsRight, () => list.acceptColumns(question.sheet)]],
      };
    case 'same-sheets': {
      const keepOnly = (kept: number[]) => (): void =>
        list.choose({ sheets: list.usedSheets.filter((own) => kept.includes(own) || !question.sheets.includes(own)) });
      return {
        text: words.sameSheets(sheetNames(list, question.sheets)),
        answers: [
          [words.onlySheet(list.sheets[question.sheets[0]].name), keepOnly([question.sheets[0]])],
          [words.allSheets, keepOnly(question.sheets)],
        ],
      };
    }
  }
}
