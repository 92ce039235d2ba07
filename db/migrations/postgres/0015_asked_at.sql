ALTER TABLE "charges" ADD COLUMN "asked_at" bigint;--> statement-breakpoint
ALTER TABLE "permissions" ADD COLUMN "asked_at" bigint;