import { SIDES } from '../../plan/plan';
import type { SidePrediction } from '../../planner/prediction';
import { hasComputedName, keyOf } from '../../sizes/names';
import { isBounded, isExact } from '../../support/range';
import { overlaps, type Location } from '../../text/location';
import type { Analysis } from '../analysis';
import { obstacleTo } from './collect';
import { lastAssignment } from './size-comment';

/** A way to a size that is missing. Each needs the user for a further step, so none is a plain edit. */
export type SizeOffer = { readonly title: string } & (
  | { readonly kind: 'collect'; readonly frames: readonly string[] }
  | { readonly kind: 'set-source'; readonly name: string }
  /** `location` is the place where the variable is read. */
  | { readonly kind: 'set-variable'; readonly name: string; readonly location: Location }
);

/** What can be done for the sizes of the joins at a selection. */
export function sizeOffersAt(analysis: Analysis, selection: Location): SizeOffer[] {
  const offers = analysis.joins
    .filter((join) => [join.site, join.left, join.right].some(({ location }) => overlaps(location, selection)))
    .flatMap((join) => SIDES.flatMap((side) => offersFor(join[side], analysis)))
    .sort((a, b) => Number(b.kind === 'collect') - Number(a.kind === 'collect'));
  return [...new Map(offers.map((offer) => [offer.title, offer])).values()];
}

function offersFor({ name, size, sources, location, streaming }: SidePrediction, { document }: Analysis): SizeOffer[] {
  if (isExact(size.bytes) || size.likelyBytes !== undefined || streaming) return [];
  const unsized = isBounded(size.bytes) ? [] : sources.flatMap(({ source, facts }) => (facts ? [] : source));
  const offers = unsized.flatMap((source): SizeOffer[] => {
    const key = keyOf(source.name);
    const collect = { kind: 'collect', title: 'Collect sizes from your cluster', frames: [] } as const;
    const set = { kind: 'set-source', title: `Set size of ${key}…`, name: key } as const;
    return [...(obstacleTo(source) ? [] : [collect]), ...(hasComputedName(source.name) ? [] : [set])];
  });
  const assignment = lastAssignment(document, name, location);
  if (!assignment || offers.length > 0) return offers;
  const set: SizeOffer = { kind: 'set-variable', title: `Set size of ${name}…`, name, location };
  // The session holds only the variable's last value.
  const isInSession =
    document.kind === 'notebook' &&
    assignment.cell.language === 'python' &&
    assignment.isTopLevel &&
    lastAssignment(document, name)?.statement.start === assignment.statement.start &&
    lastAssignment(document, name)?.cell === assignment.cell;
  return isInSession ? [{ kind: 'collect', title: `Measure ${name} on your cluster`, frames: [name] }, set] : [set];
}
