CREATE TABLE "buyer_requests" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"order_id" text NOT NULL,
	"key" text NOT NULL,
	"kind" text NOT NULL,
	"state" text NOT NULL,
	"units" text NOT NULL,
	"reason" text NOT NULL,
	"answer" text NOT NULL,
	"instructions_before" bigint NOT NULL,
	"instruction_ids" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "buyer_requests" ADD CONSTRAINT "buyer_requests_order_id_orders_id_fk" FOREIGN KEY ("order_id") REFERENCES "public"."orders"("id") ON DELETE no action ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "buyer_requests_order" ON "buyer_requests" USING btree ("order_id");--> statement-breakpoint
CREATE INDEX "buyer_requests_state" ON "buyer_requests" USING btree ("state");