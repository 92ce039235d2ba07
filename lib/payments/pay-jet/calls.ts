import type { Calls } from '../calls';
import { payJetGateway } from './gateway';

export const calls: Calls = {
  gateway: payJetGateway,
  feedOf: (_call, _permission, byFile) => (byFile ? 'file' : undefined),
};
