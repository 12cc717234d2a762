// The one module that loads typescript-estree, and with it the TypeScript compiler. The build bundles it apart.
import { parse, TSError, type TSESTree } from '@typescript-eslint/typescript-estree';

/** Undefined if the code has a syntax error. */
export function parseProgram(source: string, jsx: boolean): TSESTree.Program | undefined {
  const filePath = jsx ? 'code.tsx' : 'code.ts';
  try {
    return parse(source, {
      filePath,
      jsx,
      range: true,
      comment: true,
      allowInvalidAST: true,
      loggerFn: false,
      jsDocParsingMode: 'none',
    });
  } catch (error) {
    if (error instanceof TSError) return undefined;
    throw error;
  }
}
