import { MappedText } from '../../text/mapped-text';
import type { Format } from '../format';
import { splitAtRuns } from '../line-magics';
import { dialectOf } from '../sql-dialect';

/** A file of code in one language. */
export const plain: Format = {
  name: 'plain',
  read({ page, type: language }) {
    const code = MappedText.of(page, { start: page.text.startsWith('\uFEFF') ? 1 : 0, end: page.text.length });
    switch (language) {
      case 'python':
        return { kind: 'script', cells: splitAtRuns(code, language) };
      case 'sql': {
        const dialect = dialectOf(page.text);
        if (dialect === 'other') return { kind: 'script', cells: [], foreign: true };
        const clues = dialect === 'spark' ? [{ evidence: "SQL that only Spark's dialect has" }] : [];
        return { kind: 'script', cells: [{ kind: 'code', language, code }], clues };
      }
      case 'scala':
      case 'typescript':
        return { kind: 'script', cells: [{ kind: 'code', language, code }] };
      default:
        return undefined;
    }
  },
};
