CREATE TABLE "batch_files" (
	"name" text PRIMARY KEY NOT NULL,
	"head" text NOT NULL,
	"records" text NOT NULL,
	"size" bigint NOT NULL,
	"state" text NOT NULL,
	"created_at" bigint NOT NULL
);
--> statement-breakpoint
ALTER TABLE "bulk_runs" ADD COLUMN "by_file" boolean DEFAULT false NOT NULL;