ALTER TABLE "bulk_rows" ADD COLUMN "sku" text;--> statement-breakpoint
ALTER TABLE "bulk_rows" ADD COLUMN "quantity" bigint;--> statement-breakpoint
ALTER TABLE "bulk_rows" ADD COLUMN "former_key" text;--> statement-breakpoint
ALTER TABLE "bulk_runs" ADD COLUMN "unread_columns" text;--> statement-breakpoint
ALTER TABLE "orders" ADD COLUMN "handed_over_at" bigint;