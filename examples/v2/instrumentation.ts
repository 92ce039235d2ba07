// Without a file of this name here, Next would take the shop's from two folders up.
export function register() {}
