export { ApiError, JsonClient, keyed } from '@/sandbox/client/json-client';
