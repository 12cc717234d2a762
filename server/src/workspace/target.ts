import { targetOf, type Platform, type Target } from '../conf/target';
import type { PlatformClue } from '../documents/platform';

const vendorOf = (platform: Platform): Platform => (platform === 'databricks-serverless' ? 'databricks' : platform);

/**
 * What the user chose stands. Otherwise the first clue that names a platform decides, weak ones last. The version comes
 * from the first clue that has one and is not about another platform.
 */
export function chooseTarget(
  chosen: readonly PlatformClue[],
  detected: readonly PlatformClue[],
): { target: Target; evidence: string } {
  const clues = [...detected.filter(({ weak }) => !weak), ...detected.filter(({ weak }) => weak)];
  const platformClue = chosen.find(({ platform }) => platform) ?? mostSpecific(clues);
  const { platform } = platformClue ?? {};
  const fits = (clue: PlatformClue): boolean =>
    !clue.platform || (platform !== undefined && vendorOf(clue.platform) === vendorOf(platform));
  // Serverless compute has no runtime to choose, so the clusters beside it say nothing.
  const versioned = platform === 'databricks-serverless' ? [] : clues.filter(fits);
  const versionClue = [...chosen, ...versioned].find(({ sparkVersion }) => sparkVersion);
  const sources = new Set([platformClue, versionClue].flatMap((clue) => clue?.evidence ?? []));
  return {
    target: targetOf(platform, versionClue?.sparkVersion),
    evidence: [...sources].join(' and ') || 'the defaults',
  };
}

/** A notebook can only say that it is Databricks'; its bundle knows on which compute. */
function mostSpecific(clues: readonly PlatformClue[]): PlatformClue | undefined {
  const first = clues.find(({ platform }) => platform);
  if (first?.platform !== 'databricks') return first;
  return clues.find(({ platform }) => platform === 'databricks-serverless') ?? first;
}
