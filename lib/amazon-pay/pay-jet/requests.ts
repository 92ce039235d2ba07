// What each call takes, by the gateway's names. Amounts are in minor units.

type Payment = { PayID: string; TransID: string };
type Money = { Amount: number; Currency: string };
type Reference = { OrderReferenceID: string };
type Described = { OrderDesc?: string; StoreName?: string };
/** Where the buyer returns from their bank's challenge. Neither may have a query. */
type Returns = { URLSuccess?: string; URLFailure?: string };

type Action = {
  /** The gateway knows a repeat by it, but carries that out again while the first is pending. */
  ReqID?: string;
  /** Comes back in the notification. */
  UserData?: string;
  OrderDesc?: string;
};

export interface PayJetRequests {
  LGN: Partial<Money> & {
    TransID: string;
    CountryCode: string;
    URLNotify: string;
    AccessToken: string;
    TokenType: string;
    Expiry: number;
    Scope: string;
  };
  SOD: Payment & Reference & Money & Described;
  GOD: Reference & { PayID: string };
  SCO: Payment & Reference & Money & Described & Returns;
  COD: Payment & Reference & Returns;
  ATH: Payment &
    Money &
    Action &
    Partial<Reference> & { Capture: 'AUTO' | 'MANUAL'; ChDesc?: string };
  RAN: { PayID: string; XID: string; Reason?: string };
  COR: { PayID: string };
  'capture.aspx': Payment & Money & Action & { XID: string };
  'credit.aspx': Payment & Money & Action & { XID: string };
  'reverse.aspx': { PayID: string; Reason?: string };
  'inquire.aspx': Payment;
  'inquire24.aspx': { TransID: string };
}
