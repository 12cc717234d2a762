import assert from 'node:assert/strict';
import { RULES } from '../../server/src/rules/all';
import type { Rule } from '../../server/src/rules/rule';
import { rulePage } from '../../server/src/service/rule-page';
import { analyzeText } from '../support/check';

describe('rule pages', () => {
  const plain: Rule = {
    name: 'some-rule',
    group: 'joins',
    page: { finds: 'Finds.', why: 'Why.', before: '\nbad()\n', after: 'good()', turnOff: 'Never.' },
    check: () => [],
  };

  it('have fixed headings around the two examples', () => {
    const page = rulePage(plain);
    const headings = ['# some-rule', '## What it finds', '## Why it matters', '## Example', '## When to turn it off'];
    assert.deepEqual(page.match(/^#.*/gm), headings);
    assert.ok(page.includes('Before:\n\n```python\nbad()\n```\n\nAfter:\n\n```python\ngood()\n```'));
  });

  it('give thresholds with their defaults', () => {
    const thresholds = { maxBytes: { default: 100 * 2 ** 20, unit: 'bytes', meaning: 'The most.' } } as const;
    assert.match(rulePage({ ...plain, thresholds }), /## Thresholds[^#]*- `maxBytes` \(default 100 MB\): The most\./);
  });

  it('show the files that the example needs', () => {
    const sources = Object.fromEntries(['orders', 'items', 'products'].map((name) => [name, { bytes: '100GB' }]));
    const statistics = { version: 1, sources };
    const [, json] = /```json\n([^`]*)```/.exec(rulePage({ ...plain, page: { ...plain.page, statistics } }))!;
    assert.deepEqual(JSON.parse(json), statistics);
  });
});

describe('the example on the page of', () => {
  for (const { name, page } of RULES) {
    const files = page.statistics && { 'joinsight.stats.json': page.statistics };
    const findingsIn = async (code: string) => {
      const { findings, skipped } = await analyzeText(code, { configuration: page.configuration, files });
      assert.deepEqual(skipped, []);
      return findings.filter(({ rule }) => rule === name).map(({ message }) => message);
    };

    it(`${name} fires before`, async () => assert.notDeepEqual(await findingsIn(page.before), []));
    it(`${name} is silent after`, async () => assert.deepEqual(await findingsIn(page.after), []));
  }
});
