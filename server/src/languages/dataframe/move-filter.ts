// Moving a filter from after a join to one of its operands. The filter's call and the join's each make their half.
import type { Language } from '../../documents/document';
import { otherSide } from '../../plan/plan';
import type { Change } from '../../plan/site';
import type { Role } from './dialect';
import type { Call } from '../script/call';
import { sourceOf } from '../script/scope';
import type { Expression } from '../script/syntax';
import { insert, isPrimary, together, type Edits } from '../script/writing';

const mentions = (code: string, frame: Expression | undefined): boolean =>
  frame?.kind === 'name' && code.split(/[^\p{L}\p{N}_]+/u).includes(frame.name);

export function giveFilter(
  call: Call,
  { join, side }: Change & { kind: 'move-filter' },
  removal: Edits,
  language: Language,
): Edits {
  const argument = call.args[0]?.node;
  const condition = argument && sourceOf(call.place, argument);
  // One of several terms may read the other side, and the filtered frame does not exist yet at the join.
  if (!condition || /&|\band\b/i.test(condition) || mentions(condition, call.receiver)) return undefined;
  return join.language === language
    ? together(join.edits({ kind: 'filter-side', side, condition }), removal)
    : undefined;
}

export function takeFilter(
  { place }: Call,
  { operands }: Role & { kind: 'join' },
  change: Change & { kind: 'filter-side' },
): Edits {
  const operand = operands[change.side];
  if (!operand || !isPrimary(operand, place) || mentions(change.condition, operands[otherSide(change.side)]))
    return undefined;
  return insert(place, operand.end, `.filter(${change.condition})`);
}
