import { environment, region } from './sandbox';

// `amazon.Login` is a script of its own at Amazon. Until it is told otherwise it asks the live
// service in North America, whichever Widgets.js has loaded it.

export const Region = { NorthAmerica: 'NA', Europe: 'EU', AsiaPacific: 'APAC' };

const ZONES: Record<string, string> = { uk: 'EU', de: 'EU', jp: 'APAC' };
const ofScript = { zone: ZONES[region] ?? 'NA', isSandbox: environment === 'Sandbox' };
const asked = { zone: 'NA', isSandbox: false };

export function setSandboxMode(isSandbox: boolean) {
  asked.isSandbox = isSandbox;
}

export function setRegion(zone: string) {
  if (!Object.values(Region).includes(zone)) throw new Error('The region is NA, EU or APAC.');
  asked.zone = zone;
}

/** Widgets.js does this itself, but only as it draws a button or a widget. */
export function askServiceOfScript() {
  Object.assign(asked, ofScript);
}

export function isAskingRightService() {
  return asked.zone === ofScript.zone && asked.isSandbox === ofScript.isSandbox;
}
