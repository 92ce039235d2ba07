ALTER TABLE "charges" ADD COLUMN "asked_at" bigint;--> statement-breakpoint
ALTER TABLE "permissions" ADD COLUMN "asked_at" bigint;--> statement-breakpoint
CREATE INDEX "jobs_lane" ON "jobs" USING btree ("state","kind","run_at");