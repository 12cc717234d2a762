import assert from 'node:assert/strict';
import fc from 'fast-check';
import * as v from 'valibot';
import { readJson } from '../../server/src/text/json';
import { nodeAt, parseJsonTree, valueOf } from '../../server/src/text/json-tree';
import { textAt } from '../../server/src/text/location';

const Source = v.object({
  bytes: v.number(),
  rows: v.optional(v.pipe(v.number(), v.minValue(0))),
  tags: v.optional(v.array(v.string())),
});
const read = (text: string) => readJson({ uri: 'file:///a.json', cell: null, text }, v.record(v.string(), Source));
const faultsIn = (text: string) => read(text).problems.map(({ location, message }) => [textAt(location), message]);

describe('parseJsonTree', () => {
  it('agrees with JSON.parse', () => {
    const property = fc.property(fc.json(), (text) =>
      assert.deepEqual(valueOf(parseJsonTree(text).root), JSON.parse(text)),
    );
    fc.assert(property, { seed: 1 });
  });

  it('takes the last of two members, and any name', () => {
    const { root } = parseJsonTree('{"a": 1, "a": 2, "__proto__": {"b": 3}}');
    assert.deepEqual([valueOf(nodeAt(root, 'a')), Object.keys(valueOf(root) as object)], [2, ['a', '__proto__']]);
  });

  it('builds nothing for skipped members, but checks them', () => {
    const skip = new Set(['big']);
    assert.deepEqual(valueOf(parseJsonTree('{"big": [{"a": [1]}], "b": {"big": 1}}', { skip }).root), { b: {} });
    assert.ok(parseJsonTree('{"big": [1 2]}', { skip }).error);
  });
});

describe('readJson', () => {
  it('allows a byte-order mark, comments and trailing commas', () =>
    assert.deepEqual(read('\uFEFF{ // ours\n"a": {"bytes": 1,},}').value, { a: { bytes: 1 } }));

  it('names the first syntax error alone', () =>
    assert.deepEqual(faultsIn("{'a': 1, b}"), [
      ["'a'", 'Invalid JSON: this is not JSON; names and text need double quotes.'],
    ]));

  it('reports each bad value, and keeps the rest', () => {
    const text = '{"a": {"bytes": true}, "b": {"bytes": 1, "rows": -1, "tags": ["x", 2]}, "c": {}}';
    assert.deepEqual(faultsIn(text), [
      ['true', '"a" > "bytes" must be a number, not true.'],
      ['-1', '"b" > "rows" must be at least 0, not -1.'],
      ['2', '"b" > "tags"[1] must be text, not 2.'],
      ['{', '"c" > "bytes" is missing.'],
    ]);
    assert.deepEqual(read(text).value, { b: { bytes: 1 } });
  });

  it('lists only the first of very many faults, and still keeps the rest', () => {
    const bad = Array.from({ length: 5000 }, (_, index) => [`t${index}`, { bytes: 'x' }]);
    const { value, problems } = read(JSON.stringify(Object.fromEntries([...bad, ['good', { bytes: 1 }]])));
    assert.deepEqual([value, problems.length], [{ good: { bytes: 1 } }, 50]);
  });
});
