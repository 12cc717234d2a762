import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { RULE_PAGES_FOLDER, rulePages } from '../../scripts/rule-pages';

it('has the pages in docs/rules that `npm run docs:rules` would write', () => {
  const written = readdirSync(RULE_PAGES_FOLDER).map(
    (name) => [name, readFileSync(join(RULE_PAGES_FOLDER, name), 'utf8')] as const,
  );
  assert.deepEqual(new Map(written), rulePages());
});
