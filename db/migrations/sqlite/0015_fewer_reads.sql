ALTER TABLE `charges` ADD `asked_at` integer;--> statement-breakpoint
ALTER TABLE `permissions` ADD `asked_at` integer;--> statement-breakpoint
CREATE INDEX `jobs_lane` ON `jobs` (`state`,`kind`,`run_at`);