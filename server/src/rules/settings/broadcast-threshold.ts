import { factsOf } from '../../conf/catalogue';
import { readValue } from '../../conf/grammar';
import { BROADCAST_THRESHOLDS } from '../../conf/roles';
import { formatBytes, KB, MB } from '../../support/bytes';
import type { Rule } from '../rule';
import { valueFix, valuePlaceOf, writesOf } from './uses';

export const broadcastThreshold: Rule<'largest' | 'smallestBare'> = {
  name: 'broadcast-threshold',
  group: 'settings',
  page: {
    finds: 'A broadcast threshold that is dangerously high, or a bare number so small that a unit was surely meant.',
    why:
      'The threshold applies to every join in the session and is compared with an estimate, often of compressed ' +
      'files. A relation grows several times over when the driver collects it and each executor builds a hash table ' +
      'from it. A bare number counts bytes, so `100` turns broadcasts off where `100m` was meant.',
    before: 'spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "100")\n',
    after: 'spark.conf.set("spark.sql.autoBroadcastJoinThreshold", "100m")\n',
    turnOff: 'When the driver and executors have memory to spare and you have measured the joins.',
  },
  thresholds: {
    largest: { default: 500 * MB, unit: 'bytes', meaning: 'The highest threshold that is not reported.' },
    smallestBare: { default: 4 * KB, unit: 'bytes', meaning: 'A bare number below this is taken to lack its unit.' },
  },
  *check({ program, target }, { largest, smallestBare }) {
    for (const write of writesOf(program)) {
      if (!BROADCAST_THRESHOLDS.has(write.key) || write.value === undefined) continue;
      const reading = readValue(factsOf(write.key, target)?.grammar ?? { type: 'string' }, write.value);
      const bytes = (reading.valid && reading.amount) || 0;
      const location = valuePlaceOf(write);
      if (bytes > largest) {
        yield {
          location,
          severity: 'warning',
          message:
            `Spark will broadcast any side that it estimates at up to ${formatBytes(bytes)}, which can exhaust the ` +
            `memory of the driver or an executor. Stay within ${formatBytes(largest)} and hint the joins that need more.`,
        };
        // 0 and 1 are ways of turning broadcasts off.
      } else if (bytes > 1 && bytes < smallestBare && /^\s*\d+\s*$/.test(write.value)) {
        yield {
          location,
          severity: 'warning',
          message:
            `A bare number counts bytes, so only a side of up to ${bytes} bytes is broadcast. ` +
            `Add a unit, or write -1 to turn broadcasts off.`,
          fixes: bytes * MB <= largest ? [valueFix(write, `${bytes}m`, false)] : [],
        };
      }
    }
  },
};
