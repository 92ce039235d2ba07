/** Makes the shop read its settings, and open its database, anew. */
export function forgetSingletons({ keep = '' } = {}) {
  for (const symbol of Object.getOwnPropertySymbols(globalThis)) {
    const name = symbol.description;
    if (name?.startsWith('storefront.') && name !== keep)
      Reflect.deleteProperty(globalThis, symbol);
  }
}
