CREATE TABLE "settlement_rows" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"settlement_id" text NOT NULL,
	"position" bigint NOT NULL,
	"posted_at" bigint NOT NULL,
	"type" text NOT NULL,
	"kind" text NOT NULL,
	"transaction_id" text,
	"permission_id" text,
	"seller_order_id" text,
	"description" text,
	"gross" bigint NOT NULL,
	"fee" bigint NOT NULL,
	"net" bigint NOT NULL,
	"match" text,
	"payment_id" text,
	"ledger_id" bigint,
	"ledger_amount" bigint
);
--> statement-breakpoint
CREATE TABLE "settlements" (
	"id" text PRIMARY KEY NOT NULL,
	"environment" text NOT NULL,
	"currency" text NOT NULL,
	"amazon_id" text NOT NULL,
	"report_id" text,
	"starts_at" bigint NOT NULL,
	"ends_at" bigint NOT NULL,
	"saved_at" bigint NOT NULL,
	"row_count" bigint NOT NULL,
	"gross" bigint NOT NULL,
	"fees" bigint NOT NULL,
	"refunds" bigint NOT NULL,
	"chargebacks" bigint NOT NULL,
	"carried_over" bigint NOT NULL,
	"net" bigint NOT NULL,
	"earlier_transfer" bigint NOT NULL,
	"disbursed" bigint,
	"bank_reference" text
);
--> statement-breakpoint
CREATE UNIQUE INDEX "settlement_rows_position" ON "settlement_rows" USING btree ("settlement_id","position");--> statement-breakpoint
CREATE UNIQUE INDEX "settlement_rows_once" ON "settlement_rows" USING btree ("ledger_id","kind");--> statement-breakpoint
CREATE INDEX "settlement_rows_order" ON "settlement_rows" USING btree ("settlement_id","id");--> statement-breakpoint
CREATE INDEX "settlement_rows_match" ON "settlement_rows" USING btree ("match","id");--> statement-breakpoint
CREATE INDEX "settlement_rows_payment" ON "settlement_rows" USING btree ("payment_id");--> statement-breakpoint
CREATE UNIQUE INDEX "settlements_amazon" ON "settlements" USING btree ("environment","currency","amazon_id");--> statement-breakpoint
CREATE INDEX "charges_capture" ON "charges" USING btree ("capture_id");