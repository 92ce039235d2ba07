import { isMainThread } from 'node:worker_threads';

// Loaded into every server that `Server` starts. However its parent ends, even by SIGKILL, the
// channel between the two closes, so no server is left behind holding a port.
if (isMainThread && process.send) {
  if (!process.connected) process.exit(1);
  process.on('disconnect', () => process.exit(1));
  // `next dev` passes this file on to its worker, which idles until a message comes by the channel.
  if (!process.env.NEXT_PRIVATE_WORKER) process.channel?.unref();
}
