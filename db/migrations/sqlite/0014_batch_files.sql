CREATE TABLE `batch_files` (
	`name` text PRIMARY KEY NOT NULL,
	`head` text NOT NULL,
	`records` text NOT NULL,
	`size` integer NOT NULL,
	`state` text NOT NULL,
	`created_at` integer NOT NULL
);
--> statement-breakpoint
ALTER TABLE `bulk_runs` ADD `by_file` integer DEFAULT false NOT NULL;