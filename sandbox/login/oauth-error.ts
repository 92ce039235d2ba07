const STATUSES = {
  access_denied: 400,
  invalid_grant: 400,
  invalid_request: 400,
  invalid_scope: 400,
  invalid_token: 400,
  unsupported_grant_type: 400,
  unsupported_response_type: 400,
  insufficient_scope: 401,
  invalid_client: 401,
} as const;

/** Login with Amazon says no, under one of OAuth 2.0's names. */
export class OAuthError extends Error {
  readonly status: 400 | 401;

  constructor(
    readonly code: keyof typeof STATUSES,
    description: string,
  ) {
    super(description);
    this.status = STATUSES[code];
  }

  get reply() {
    return { error: this.code, error_description: this.message };
  }
}
