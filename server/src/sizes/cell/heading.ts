/** How every collecting cell starts. */
export const CELL_HEADING = '# Collects sizes for Joinsight.';

/** Such a cell is no part of the user's job. A magic may come first. */
export const isCollectingCell = (code: string): boolean => code.replace(/^\s*(?:%.*\s*)?/, '').startsWith(CELL_HEADING);
