import type { Setup } from '../../support/check';

export { checksFor } from '../checks';

export const on = (platform: string, sparkVersion?: string): Setup => ({ configuration: { platform, sparkVersion } });

export const UNDETECTED: Setup = { configuration: {} };
