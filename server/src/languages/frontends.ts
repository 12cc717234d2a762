import type { Language } from '../documents/document';
import type { FrontendFactory } from './frontend';
import { pythonFrontend } from './python';
import { scalaFrontend } from './scala';
import { sqlFrontend } from './sql';
import { typescriptFrontend } from './typescript';

export const FRONTENDS: Record<Language, FrontendFactory> = {
  python: pythonFrontend,
  sql: sqlFrontend,
  scala: scalaFrontend,
  typescript: typescriptFrontend,
};
