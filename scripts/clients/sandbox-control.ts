export { SandboxControl } from '@/sandbox/client/control';
export type * from '@/sandbox/client/shapes';
