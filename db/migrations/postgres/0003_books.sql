CREATE TABLE "entries" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"order_id" text NOT NULL,
	"environment" text NOT NULL,
	"currency" text NOT NULL,
	"day" text NOT NULL,
	"kind" text NOT NULL,
	"quantity" bigint NOT NULL,
	"gross" bigint NOT NULL,
	"tax" bigint NOT NULL,
	"part" bigint,
	"item" text,
	"sku" text,
	"tax_rate" text,
	"tax_region" text NOT NULL,
	"instruction_id" bigint,
	"refund_id" bigint,
	"dispute_id" bigint
);
--> statement-breakpoint
CREATE TABLE "unbooked_orders" (
	"order_id" text PRIMARY KEY NOT NULL
);
--> statement-breakpoint
CREATE TABLE "disputes" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"payment_id" text NOT NULL,
	"amazon_id" text NOT NULL,
	"debit_id" text,
	"state" text NOT NULL,
	"reason" text,
	"amount" bigint,
	"is_readable" boolean DEFAULT false NOT NULL,
	CONSTRAINT "disputes_amazonId_unique" UNIQUE("amazon_id")
);
--> statement-breakpoint
ALTER TABLE "instructions" ADD COLUMN "shares" text;--> statement-breakpoint
ALTER TABLE "refunds" ADD COLUMN "purpose" text;--> statement-breakpoint
ALTER TABLE "entries" ADD CONSTRAINT "entries_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "entries_order" ON "entries" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "entries_day" ON "entries" USING btree ("environment","currency","day","id");--> statement-breakpoint
CREATE INDEX "disputes_payment" ON "disputes" USING btree ("payment_id");--> statement-breakpoint
ALTER TABLE "orders" DROP COLUMN "disputed";--> statement-breakpoint
-- lib/orders/open-books.ts writes their books, before the shop takes a request.
INSERT INTO unbooked_orders SELECT id FROM orders;
