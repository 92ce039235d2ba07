import { isMerchantUrl, type Config } from '../config';
import { BadParameter } from './codes';

interface Format {
  pattern: RegExp;
  max: number;
  min?: number;
}

const text = (max: number): Format => ({ pattern: /^[ -~\u0080-\u00ff]+$/, max });
const exactly = (length: number, pattern: RegExp): Format => ({
  pattern,
  min: length,
  max: length,
});
const NUMBER: Format = { pattern: /^\d+$/, max: 10 };
const ID = exactly(32, /^[a-z\d]+$/i);

/** Where the gateway's own limit for Amazon is not known, it is that of MWS. */
const FORMATS = {
  MerchantID: text(30),
  Len: NUMBER,
  Data: text(Infinity),
  MAC: text(Infinity),
  EventToken: text(3),
  PayID: ID,
  XID: ID,
  TransID: text(64),
  ReqID: text(32),
  RefNr: { pattern: /^[ -~]+$/, max: 30 },
  Amount: NUMBER,
  Currency: exactly(3, /^[A-Z]+$/),
  Capture: { pattern: /^(AUTO|MANUAL)$/, max: 6 },
  OrderReferenceID: text(32),
  OrderDesc: text(255),
  ChDesc: text(16),
  Reason: text(255),
  StoreName: text(255),
  URLNotify: text(256),
  URLSuccess: text(256),
  URLFailure: text(256),
  UserData: text(1024),
  Custom: text(1024),
  CountryCode: exactly(2, /^[A-Z]+$/),
  AccessToken: text(2048),
  TokenType: text(32),
  Expiry: NUMBER,
  Scope: text(256),
} satisfies Record<string, Format>;

export type FieldName = keyof typeof FORMATS;

const LOOPBACK = ['localhost', '127.0.0.1', '[::1]'];

/** A request's fields. Keys are in any case, and unknown ones are ignored. */
export class Fields {
  private readonly values = new Map<string, string>();

  constructor(readonly entries: [string, string][]) {
    for (const [key, value] of entries) {
      const known = Object.keys(FORMATS).find((name) => name.toLowerCase() === key.toLowerCase());
      if (!known) continue;
      if (this.values.has(known)) throw new BadParameter(known, 'repeated');
      this.values.set(known, value);
    }
  }

  /** One badly formatted field fails the request, even if the call has no use for it. */
  checkFormats(): void {
    for (const [name, format] of Object.entries<Format>(FORMATS)) {
      const value = this.values.get(name);
      if (!value) continue;
      const { pattern, min = 1, max } = format;
      if (value.length > max) throw new BadParameter(name, 'too long', `The limit is ${max}.`);
      if (value.length < min) throw new BadParameter(name, 'too short', `Its length is ${min}.`);
      if (!pattern.test(value)) throw new BadParameter(name, 'badly formatted');
    }
  }

  optional(name: FieldName): string | undefined {
    const value = this.values.get(name);
    return value === '' ? undefined : value;
  }

  required(name: FieldName): string {
    const value = this.values.get(name);
    if (!value) throw new BadParameter(name, value === '' ? 'empty' : 'missing');
    return value;
  }

  money() {
    return { amount: Number(this.required('Amount')), currency: this.required('Currency') };
  }

  /** The gateway wants port 443. Here loopback and the shop's own origins may have any. */
  url(name: FieldName, config: Config): string {
    const value = this.required(name);
    if (!/^https?:\/\/\S+$/.test(value) || !URL.canParse(value)) {
      throw new BadParameter(name, 'badly formatted');
    }
    if (value.includes('?')) throw new BadParameter(name, 'not allowed', 'It has a query string.');
    const { protocol, port, hostname } = new URL(value);
    const isLocal = LOOPBACK.includes(hostname) || isMerchantUrl(config, value);
    if (isLocal || (protocol === 'https:' && !port)) return value;
    throw new BadParameter(name, 'not allowed', 'It must be HTTPS on port 443.');
  }
}
