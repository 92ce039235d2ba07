ALTER TABLE "instructions" ADD COLUMN "response" text;--> statement-breakpoint
ALTER TABLE "disputes" ADD COLUMN "turn" text;--> statement-breakpoint
ALTER TABLE "disputes" ADD COLUMN "respond_by" bigint;