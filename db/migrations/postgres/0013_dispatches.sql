CREATE TABLE "dispatches" (
	"reference_id" text PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"sent_at" bigint,
	"request_id" text,
	"gateway_id" text,
	"verdict" text,
	"statement" text,
	"question" text
);
--> statement-breakpoint
ALTER TABLE "checkouts" ADD COLUMN "session_id" text;--> statement-breakpoint
CREATE INDEX "dispatches_payment" ON "dispatches" USING btree ("payment_id");--> statement-breakpoint
CREATE INDEX "dispatches_asking" ON "dispatches" USING btree ("payment_id") WHERE question is not null;