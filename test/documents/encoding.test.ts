import assert from 'node:assert/strict';
import fc from 'fast-check';
import iconv from 'iconv-lite';
import { decodeFile, EncodingError } from '../../server/src/documents/encoding';

const URI = 'file:///a.py';

describe('decodeFile', () => {
  const cases: [string, boolean, string][] = [
    ['utf-8', false, 'a = "é😀"\r\n'],
    ['utf-8', true, 'a = "é😀"\n'],
    ['utf-16le', true, 'a = "é😀"\r\n'],
    ['utf-16be', true, 'a = "é😀"\n'],
    ['utf-16le', false, 'a = "é😀"\n'],
    ['utf-16be', false, 'a = "一"\n'],
    ['utf-32le', true, 'a = "😀"\n'],
    ['windows-1252', false, 'a = "é€"\n'],
    ['koi8-r', false, '#!/usr/bin/env python\n# -*- coding: koi8-r -*-\na = "я"\n'],
    ['shift_jis', false, '# coding=shift_jis\na = "表"\n'],
    ['latin1', false, '# coding: latin-1\na = "Ã©"\n'],
    ['utf-8', false, '# coding: ascii\na = "é"\n'],
    ['utf-8', false, '# coding: nonsense\na = "é"\n'],
    ['utf-8', false, 'a = 1\n# coding: koi8-r\nb = "é"\n'],
  ];
  for (const [encoding, addBOM, text] of cases) {
    it(`reads and writes ${encoding}${addBOM ? ' with a mark' : ''}: ${JSON.stringify(text)}`, () => {
      const file = decodeFile(iconv.encode(text, encoding, { addBOM }), URI);
      assert.equal(file.text, text);
      assert.deepEqual(Buffer.from(file.encode(`${text}b`)), iconv.encode(`${text}b`, encoding, { addBOM }));
    });
  }

  it('gives back any bytes that it accepts', () => {
    const starts = ['', '\xef\xbb\xbf', '\xff\xfe', '# coding: cp932\n', '# coding: gbk\n'].map((start) =>
      Buffer.from(start, 'latin1'),
    );
    const property = fc.property(fc.constantFrom(...starts), fc.uint8Array({ min: 1 }), (start, rest) => {
      const bytes = Buffer.concat([start, rest, rest]);
      const file = decodeFile(bytes, URI);
      assert.deepEqual(Buffer.from(file.encode(file.text)), bytes);
    });
    fc.assert(property, { seed: 1, numRuns: 500 });
  });

  it('refuses a binary file', () =>
    assert.throws(
      () => decodeFile(Uint8Array.of(0x50, 0x4b, 3, 4, 0, 0, 0, 0), URI),
      new EncodingError('The file is binary, not text.'),
    ));

  it('refuses UTF-16 that is cut short', () =>
    assert.throws(() => decodeFile(Uint8Array.of(0xff, 0xfe, 0x61), URI), /not valid UTF-16LE/));

  it('refuses an edit that the encoding cannot hold', () =>
    assert.throws(() => decodeFile(Uint8Array.of(0xe9), URI).encode('é я'), /windows-1252, cannot hold "я"/));
});
