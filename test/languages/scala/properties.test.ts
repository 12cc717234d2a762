import { readFileSync } from 'node:fs';
import { survivesEditing } from '../dataframe/under-editing';

describe('Scala under editing', () => {
  const source = readFileSync(`${__dirname}/fixtures/Pipeline.scala`, 'utf8');
  const insertions = ['"""', 's"${', '$"', '/*', '//', '`', ' => ', '_', 'case ', 'val ', 'def ', 'new '];
  survivesEditing({ file: 'Pipeline.scala', source, joins: 5, insertions, fixes: 10, runs: 120 });
});
