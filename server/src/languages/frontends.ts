import type { Language } from '../documents/document';
import type { FrontendFactory } from './frontend';
import { pythonFrontend } from './python';
import { sqlFrontend } from './sql';

/** Cells in any other language are listed as skipped. */
export const FRONTENDS: Partial<Record<Language, FrontendFactory>> = { python: pythonFrontend, sql: sqlFrontend };
