import { linesOf } from '../../text/lines';
import { MappedText } from '../../text/mapped-text';
import { readCells } from '../cell-magics';
import { COMMENT_MARKERS, headerMarker, type Format } from '../format';
import { isBlank, magicCells, sectionsOf, trimmedSlice } from '../prefixed';

const SEPARATOR = /^(?:#|--|\/\/) COMMAND -{5,}\s*$/;
const HEADING = /^\uFEFF?(?:#|--|\/\/)\s?(?:DBTITLE \d|Databricks\snotebook\ssource)/i;

/** A Databricks notebook exported as source. */
export const databricks: Format = {
  name: 'databricks',
  read(source) {
    const marker = headerMarker(source, 'Databricks');
    if (marker === undefined) return undefined;
    const file = MappedText.of(source.page);
    const raw = sectionsOf(linesOf(file.text), (line) => SEPARATOR.test(line.text)).flatMap(({ lines }) => {
      const first = lines.findIndex((line) => !isBlank(line) && !HEADING.test(line.text));
      return first < 0 ? [] : magicCells(trimmedSlice(file, lines.slice(first)), marker, COMMENT_MARKERS.get(marker));
    });
    return readCells(raw, {
      family: 'spark',
      clues: [{ platform: 'databricks', evidence: "the notebook's first line" }],
    });
  },
};
