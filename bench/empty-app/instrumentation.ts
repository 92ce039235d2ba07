// Without a file of this name here, Next would take the shop's, and start its worker.
export function register(): void {}
