// "Contract" is the word that Widgets.js has for an order reference or a billing agreement.

export type OnContract = (contract: ReturnType<typeof contractHandle>) => void;

let latest: Promise<string | undefined> = Promise.resolve(undefined);

/** Both getters give the same id, as Amazon's do. */
export function contractHandle(id: string) {
  return { getAmazonOrderReferenceId: () => id, getAmazonBillingAgreementId: () => id };
}

export function rememberContract(id: Promise<string | undefined>) {
  latest = id;
}

/** For a widget that names no contract. Another widget may still be making it. */
export function latestContract() {
  return latest;
}
