CREATE TABLE "wire_notes" (
	"id" bigserial PRIMARY KEY NOT NULL,
	"owner" text NOT NULL,
	"customer_id" text,
	"at" bigint NOT NULL,
	"mark" text,
	"note" text NOT NULL
);
--> statement-breakpoint
ALTER TABLE "exchanges" ADD COLUMN "context" text;--> statement-breakpoint
ALTER TABLE "wire_notes" ADD CONSTRAINT "wire_notes_customer_id_customers_id_fk" FOREIGN KEY ("customer_id") REFERENCES "public"."customers"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "wire_notes_owner" ON "wire_notes" USING btree ("owner");