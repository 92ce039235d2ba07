// The ways to pay. Each is its line here, and every folder that bears its name. Tools read the
// comments: a way may import from those that it needs, and is taken out with them.
// A shared export that only one way uses is marked `@public`, so that knip passes without it.

export { v1 } from './v1/way'; // needs v2
export { v2 } from './v2/way'; // stays: it also fetches the payouts' reports, and logs test buyers in
export { payJet } from './pay-jet/way'; // needs v1
