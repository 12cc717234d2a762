import type { TSESTree } from '@typescript-eslint/typescript-estree';
import type { Span } from '../../text/location';
import type { Headed } from '../script/annotations';

/** The source of one cell, and what is gathered while its tree is converted. */
export interface Reader {
  readonly source: string;
  readonly statements: Headed[];
  /** The contents of the string literals. */
  readonly strings: Span[];
}

export type Node = TSESTree.Node;

/** Node types by their names, since the enumeration of them would load the parser. */
export type NodeOf<Type extends `${Node['type']}`> = Node extends infer Each
  ? Each extends Node
    ? `${Each['type']}` extends Type
      ? Each
      : never
    : never
  : never;

/** A function for each type of node that has one. */
export type Handlers<Extra extends unknown[], Result> = {
  readonly [Type in `${Node['type']}`]?: (node: NodeOf<Type>, reader: Reader, ...extra: Extra) => Result;
};

export function handle<Extra extends unknown[], Result>(
  handlers: Handlers<Extra, Result>,
  node: Node,
  reader: Reader,
  ...extra: Extra
): Result | undefined {
  const handler = handlers[node.type] as ((node: Node, reader: Reader, ...extra: Extra) => Result) | undefined;
  return handler?.(node, reader, ...extra);
}

export const is = <Type extends `${Node['type']}`>(node: Node | null | undefined, type: Type): node is NodeOf<Type> =>
  `${node?.type}` === type;

export const spanOf = ({ range: [start, end] }: Pick<Node, 'range'>): Span => ({ start, end });
